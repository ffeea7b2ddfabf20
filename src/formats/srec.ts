/** Motorola S-records: S and a type, then a count, an address, data, and a checksum that brings the sum to $FF. */
import { byteSum, joinBytes, wordBytes } from './bytes';
import { corrupt } from './corrupt';
import * as hex from './hex-records';
import { imageOf, type ProgramImage, statedEntry } from './program-image';

const FORMAT = 'S-record file';
const MARK = /^S[0-35-9]/i;
/** By type. 0 is a header, 1 to 3 are data, 5 and 6 count the data records, and 7 to 9 end the file. */
const ADDRESS_BYTES = [2, 2, 3, 4, 0, 2, 3, 4, 3, 2];

function record(type: number, address: number, data: Iterable<number> = []): Uint8Array {
  const body = [...wordBytes(address), ...data];
  const counted = [body.length + 1, ...body];
  return hex.recordLine(`S${type}`, [...counted, byteSum(counted) ^ 0xff]);
}

export function writeSrec(image: ProgramImage): Uint8Array {
  const data = hex.recordSizedPieces(image).map(({ address, bytes }) => record(1, address, bytes));
  return joinBytes([record(0, 0), ...data, record(5, data.length), record(9, statedEntry(image))]);
}

export function beginsLikeSrec(bytes: Uint8Array): boolean {
  return hex.opensWithRecords(bytes, MARK);
}

export function readSrec(file: Uint8Array): ProgramImage {
  const collector = new hex.SegmentCollector();
  let dataRecords = 0;
  for (const each of hex.readRecords(file, FORMAT, MARK)) {
    const { bytes } = each;
    const type = Number(each.mark[1]);
    const dataStart = 1 + ADDRESS_BYTES[type];
    if (bytes.length <= dataStart) throw each.fault('the record is too short');
    if (bytes[0] !== bytes.length - 1)
      throw each.fault(`the record should have ${bytes[0]} bytes, but has ${bytes.length - 1}`);
    if (byteSum(bytes) !== 0xff) throw each.fault('the checksum is wrong');
    const address = hex.bigEndian(bytes.subarray(1, dataStart));
    if (type >= 7) {
      if (address > 0xffff) throw each.fault('the entry point lies beyond $FFFF');
      return imageOf(collector.segments, address);
    }
    if (type >= 5 && address !== dataRecords)
      throw each.fault(`the count is of ${address} data records, but ${dataRecords} came before it`);
    if (type >= 1 && type <= 3) {
      collector.add(each, address, bytes.subarray(dataStart, -1));
      dataRecords++;
    }
  }
  throw corrupt(FORMAT, file.length, 'the file ends with no S9 record');
}
