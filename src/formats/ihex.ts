/** Intel HEX: a colon, then a count, an address, a type, data, and a checksum that brings the sum to 0. */
import { hex8 } from '../base/hex';
import { byteSum, joinBytes, wordAt, wordBytes } from './bytes';
import { corrupt } from './corrupt';
import * as hex from './hex-records';
import { imageOf, type ProgramImage, statedEntry } from './program-image';

const FORMAT = 'Intel HEX file';
const MARK = /^:/;
const TYPE = { data: 0, end: 1, segmentBase: 2, segmentEntry: 3, linearBase: 4, linearEntry: 5 };
/** Those of a record that are not data. */
const FRAME_BYTES = 5;

function record(type: number, address: number, data: Uint8Array = new Uint8Array()): Uint8Array {
  const body = [data.length, ...wordBytes(address), type, ...data];
  return hex.recordLine(':', [...body, -byteSum(body) & 0xff]);
}

/** The entry point is the end record's address, where lwasm and asm6809 put it. */
export function writeIhex(image: ProgramImage): Uint8Array {
  const data = hex.recordSizedPieces(image).map(({ address, bytes }) => record(TYPE.data, address, bytes));
  return joinBytes([...data, record(TYPE.end, statedEntry(image))]);
}

export function beginsLikeIhex(bytes: Uint8Array): boolean {
  return hex.opensWithRecords(bytes, MARK);
}

export function readIhex(file: Uint8Array): ProgramImage {
  const collector = new hex.SegmentCollector();
  let base = 0;
  let entry: number | undefined;
  for (const each of hex.readRecords(file, FORMAT, MARK)) {
    const { bytes } = each;
    if (bytes.length < FRAME_BYTES) throw each.fault('the record is too short');
    const [address, type, data] = [wordAt(bytes, 1), bytes[3], bytes.subarray(4, -1)];
    if (bytes[0] !== data.length)
      throw each.fault(`the record should have ${bytes[0]} data bytes, but has ${data.length}`);
    // lwasm ends with a checksum of $FF whatever the entry point.
    if (byteSum(bytes) !== 0 && !(type === TYPE.end && bytes[4] === 0xff))
      throw each.fault('the checksum is wrong');
    if (type === TYPE.end) return imageOf(collector.segments, entry ?? address);
    if (type === TYPE.data) collector.add(each, base + address, data);
    else if (type === TYPE.segmentBase) base = hex.bigEndian(data) * 0x10;
    else if (type === TYPE.linearBase) base = hex.bigEndian(data) * 0x10000;
    else if (type === TYPE.segmentEntry) entry = wordAt(data, 0) * 0x10 + wordAt(data, 2);
    else if (type === TYPE.linearEntry) entry = hex.bigEndian(data);
    else throw each.fault(`there is no record type ${hex8(type)}`);
    if ((entry ?? 0) > 0xffff) throw each.fault('the entry point lies beyond $FFFF');
  }
  throw corrupt(FORMAT, file.length, 'the file ends with no end record');
}
