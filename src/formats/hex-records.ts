/** What S-records and Intel HEX share: lines of a mark and then bytes in hex. */
import { hexBytes } from '../base/hex';
import type { InputError } from '../base/input-error';
import { asciiBytes, asciiText, inPieces } from './bytes';
import { corrupt } from './corrupt';
import type { ProgramImage, Segment } from './program-image';

const BYTES_A_RECORD = 16;

export interface HexRecord {
  mark: string;
  bytes: Uint8Array;
  fault(cause: string): InputError;
}

export function* readRecords(file: Uint8Array, format: string, mark: RegExp): Generator<HexRecord> {
  const text = asciiText(file);
  const byteOrderMark = text.startsWith('\xef\xbb\xbf') ? 3 : 0;
  for (const { 0: line, index } of text.slice(byteOrderMark).matchAll(/\S+/g)) {
    const fault = (cause: string): InputError => {
      const lineNumber = text.slice(0, byteOrderMark + index).split(/\r\n?|\n/).length;
      return corrupt(format, byteOrderMark + index, `on line ${lineNumber}, ${cause}`);
    };
    const found = mark.exec(line)?.[0];
    if (found === undefined) throw fault('there is something other than a record');
    const digits = line.slice(found.length);
    const stray = /[^0-9a-f]/i.exec(digits);
    if (stray) throw fault(`${JSON.stringify(stray[0])} is not a hex digit`);
    if (digits.length % 2) throw fault('the record ends in the middle of a byte');
    const bytes = Uint8Array.from(digits.match(/../g) ?? [], (pair) => parseInt(pair, 16));
    yield { mark: found, bytes, fault };
  }
}

/** Whether one of the first lines is a record, as the very first may be the damaged one, or all there is is a stub. */
export function opensWithRecords(file: Uint8Array, mark: RegExp): boolean {
  const lines = new TextDecoder()
    .decode(file.subarray(0, 2048))
    .trim()
    .split(/\s*[\r\n]\s*/, 3);
  const record = new RegExp(`${mark.source}[0-9a-f]{${lines.length > 1 ? 8 : 1},}$`, 'i');
  return lines.some((line) => record.test(line));
}

export function bigEndian(bytes: Uint8Array): number {
  return bytes.reduce((value, byte) => value * 0x100 + byte, 0);
}

/** Joins records that follow on from each other. */
export class SegmentCollector {
  private readonly runs: { address: number; bytes: number[] }[] = [];

  add(record: HexRecord, address: number, data: Uint8Array): void {
    if (address + data.length > 0x10000) throw record.fault('the data lies beyond $FFFF');
    const last = this.runs.at(-1);
    if (last && last.address + last.bytes.length === address) last.bytes.push(...data);
    else if (data.length) this.runs.push({ address, bytes: [...data] });
  }

  get segments(): Segment[] {
    return this.runs.map(({ address, bytes }) => ({ address, bytes: Uint8Array.from(bytes) }));
  }
}

export function recordSizedPieces({ segments }: ProgramImage): Segment[] {
  return segments.flatMap(({ address, bytes }) =>
    inPieces(bytes, BYTES_A_RECORD).map((piece, index) => ({
      address: address + index * BYTES_A_RECORD,
      bytes: piece,
    })),
  );
}

export function recordLine(mark: string, bytes: readonly number[]): Uint8Array {
  return asciiBytes(`${mark}${hexBytes(bytes, '')}\r\n`);
}
