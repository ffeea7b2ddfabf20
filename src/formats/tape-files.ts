/**
 * Files on tape: a name block, data blocks and an end block. They are read bit by bit, as the ROM reads them,
 * because nothing keeps one block in step with the bytes of the one before.
 */
import { hex16, hex8 } from '../base/hex';
import type { InputError } from '../base/input-error';
import type { Recording } from '../machine/peripherals/tape';
import { asciiBytes, byteSum, inPieces, joinBytes, nameAt, wordAt, wordBytes } from './bytes';
import { byteAt, FULL_LEADER, LEADER, SYNC, SYNC_BITS } from './cas';
import { isDecb, readDecb } from './decb';
import { asOneSegment, imageOf, type ProgramImage, statedEntry } from './program-image';
import type { LoadedProgram, StoredFile } from './stored-file';

const BLOCK = { name: 0x00, data: 0x01, end: 0xff };
const LONGEST_BLOCK = 255;
/** Offsets in the name block. */
const FIELD = { type: 8, gapped: 10, entry: 11, address: 13, end: 15 };
const MACHINE_CODE = 2;
/** Where the ROM reads a name block. Programs that start themselves carry code in a long one. */
const CASSETTE_BUFFER = 0x01da;

export interface TapeBits {
  /** 0s and 1s, in the order played. */
  bits: string;
  fault(bit: number, cause: string): InputError;
  recordingFrom(bit: number): Recording;
}

interface Block {
  type: number;
  data: Uint8Array;
  /** In bits. */
  start: number;
  end: number;
  damage?: string;
}

function block(type: number, data: Iterable<number>): number[] {
  const bytes = [...data];
  const summed = [type, bytes.length, ...bytes];
  return [LEADER, SYNC, ...summed, byteSum(summed), LEADER];
}

/** The bytes that CSAVEM would record. */
export function writeTapeFile(image: ProgramImage, name: string): Uint8Array {
  const { address, bytes } = asOneSegment(image);
  const leader = new Uint8Array(FULL_LEADER).fill(LEADER);
  const addresses = [statedEntry(image), address].flatMap(wordBytes);
  const header = block(BLOCK.name, [...asciiBytes(name.padEnd(8)), MACHINE_CODE, 0, 0, ...addresses]);
  const body = inPieces(bytes, LONGEST_BLOCK).map((data) => block(BLOCK.data, data));
  return joinBytes([leader, header, leader, ...body, block(BLOCK.end, [])]);
}

function readBlocks(bits: string): Block[] {
  const blocks: Block[] = [];
  for (let sync = bits.indexOf(SYNC_BITS); sync >= 0;) {
    const body = sync + SYNC_BITS.length;
    const length = byteAt(bits, body + 8);
    const bytes = Uint8Array.from({ length: length + 3 }, (_, index) => byteAt(bits, body + 8 * index));
    const end = body + 8 * bytes.length;
    const [sum, stated] = [byteSum(bytes.subarray(0, -1)), bytes[length + 2]];
    let damage: string | undefined;
    if (end > bits.length) damage = 'the tape ends inside this block';
    else if (sum !== stated)
      damage = `the block's checksum is ${hex8(stated)}, but it adds up to ${hex8(sum)}`;
    blocks.push({ type: bytes[0], data: bytes.subarray(2, -1), start: sync + 8, end, damage });
    sync = bits.indexOf(SYNC_BITS, damage ? body : end);
  }
  return blocks;
}

export function countGoodBlocks({ bits }: TapeBits): number {
  return readBlocks(bits).filter(({ damage }) => !damage).length;
}

/** What lies between files is left alone: it may be noise, or meant for a program's own loader. */
export function readTapeFiles(tape: TapeBits): StoredFile[] {
  const blocks = readBlocks(tape.bits);
  const files = blocks.flatMap(({ type, data, damage }, index) => {
    if (type !== BLOCK.name || (damage && data.length !== FIELD.end)) return [];
    // Some editors save their text with a short name block.
    const machineCode =
      data.length >= FIELD.end && (data[FIELD.type] === MACHINE_CODE || damage !== undefined);
    return { name: nameAt(data, 0, 8), machineCode, load: () => loadFile(tape, blocks.slice(index)) };
  });
  if (files.length) return files;
  const first = blocks.at(0);
  throw first
    ? tape.fault(first.start, first.damage ?? 'no name block comes before this block')
    : tape.fault(tape.bits.length, 'the tape ends before its first block');
}

function loadFile(tape: TapeBits, [header, ...blocks]: Block[]): LoadedProgram {
  if (header.damage) throw tape.fault(header.start, header.damage);
  const body: Uint8Array[] = [];
  for (const { type, data, start, end, damage } of blocks) {
    if (damage) throw tape.fault(start, damage);
    if (type === BLOCK.end)
      return { image: programIn(tape, header, joinBytes(body)), restOfTape: tape.recordingFrom(end) };
    if (type !== BLOCK.data)
      throw tape.fault(start, `a block of type ${hex8(type)} comes before the file's end block`);
    body.push(data);
  }
  throw tape.fault(tape.bits.length, 'the tape ends with no end block');
}

function programIn(tape: TapeBits, { data: header, start }: Block, bytes: Uint8Array): ProgramImage {
  // This is how a CoCo's tape holds a program in several parts.
  if (header[FIELD.gapped] && isDecb(bytes)) return readDecb(bytes);
  const address = wordAt(header, FIELD.address);
  if (address + bytes.length > 0x10000)
    throw tape.fault(start, `the file's ${bytes.length} bytes at ${hex16(address)} run past $FFFF`);
  const carried = header.length > FIELD.end ? [{ address: CASSETTE_BUFFER, bytes: header }] : [];
  return imageOf([...carried, { address, bytes }], wordAt(header, FIELD.entry));
}
