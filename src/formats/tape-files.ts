/** Files on tape: a name block, data blocks and an end block. */
import { counted } from '../base/counted';
import { hex16, hex8 } from '../base/hex';
import { asciiBytes, inPieces, joinBytes, nameAt, wordAt, wordBytes } from './bytes';
import { isIntact } from './corrupt';
import { isDecb, readDecb } from './decb';
import { asOneSegment, imageOf, type ProgramImage, statedEntry } from './program-image';
import type { LoadedProgram, StoredFile } from './stored-file';
import type { Tape } from './tape';
import {
  BLOCK,
  type Block,
  blockBytes,
  FULL_LEADER,
  goodBlocks,
  isFullNameBlock,
  LEADER,
  LONGEST_BLOCK,
  NAME_FIELD,
} from './tape-blocks';
import { doubtsAbout, lostBlockBetween } from './tape-losses';

const MACHINE_CODE = 2;
/** Where the ROM reads a name block. Programs that start themselves carry code in a long one. */
const CASSETTE_BUFFER = 0x01da;

/** The bytes that CSAVEM would record. */
export function writeTapeFile(image: ProgramImage, name: string): Uint8Array {
  const { address, bytes } = asOneSegment(image);
  const leader = new Uint8Array(FULL_LEADER).fill(LEADER);
  const addresses = [statedEntry(image), address].flatMap(wordBytes);
  const header = blockBytes(BLOCK.name, [...asciiBytes(name.padEnd(8)), MACHINE_CODE, 0, 0, ...addresses]);
  const body = inPieces(bytes, LONGEST_BLOCK).map((data) => blockBytes(BLOCK.data, data));
  return joinBytes([leader, header, leader, ...body, blockBytes(BLOCK.end, [])]);
}

/** What lies between files is left alone: it may be noise, or meant for a program's own loader. */
export function readTapeFiles(tape: Tape): StoredFile[] {
  const files = tape.blocks.flatMap((block, index) => {
    const { type, data, damage } = block;
    if (type !== BLOCK.name || (damage && data.length !== NAME_FIELD.end)) return [];
    // Some editors save their text with a short name block.
    const machineCode =
      isFullNameBlock(block) && (data[NAME_FIELD.type] === MACHINE_CODE || damage !== undefined);
    return { name: nameAt(data, 0, 8), machineCode, load: () => loadFile(tape, index) };
  });
  if (files.length) return files;
  const first = tape.blocks.at(0);
  throw first
    ? tape.fault(first.start, first.damage ?? 'no name block comes before this block')
    : tape.fault(tape.bits.length, 'the tape ends before its first block');
}

/** The files of any type that have all their blocks. */
export function wholeFiles(tape: Tape): { name: string; blocks: number }[] {
  return tape.blocks.flatMap(({ type, data }, index) =>
    type === BLOCK.name && isIntact(() => blocksOfFile(tape, index))
      ? { name: nameAt(data, 0, 8), blocks: blocksOfFile(tape, index).length }
      : [],
  );
}

function blocksOfFile(tape: Tape, first: number): Block[] {
  const { blocks } = tape;
  for (let index = first; index < blocks.length; index++) {
    const { type, start, damage } = blocks[index];
    const lost =
      index > first ? lostBlockBetween(tape, blocks[first], blocks[index - 1], blocks[index]) : undefined;
    if (lost !== undefined) throw tape.fault(lost, 'a block is lost here, as its sync byte cannot be read');
    if (damage) throw tape.fault(start, damage);
    if (type === BLOCK.end) return blocks.slice(first, index + 1);
    if (index > first && type !== BLOCK.data)
      throw tape.fault(start, `a block of type ${hex8(type)} comes before the file's end block`);
  }
  throw tape.fault(tape.bits.length, 'the tape ends with no end block');
}

function loadFile(tape: Tape, first: number): LoadedProgram {
  const blocks = blocksOfFile(tape, first);
  const body = joinBytes(blocks.slice(1, -1).map(({ data }) => data));
  return {
    image: programIn(tape, blocks[0], body),
    restOfTape: tape.recordingAfter(blocks[blocks.length - 1]),
    passedOver: [...tape.passedOver, ...namelessBlocks(tape), ...doubtsAbout(tape, blocks)],
  };
}

/** They are a file that has lost its name block, and might have been the program. */
function namelessBlocks({ blocks }: Tape): string[] {
  const before = blocks.findIndex(({ type }) => type === BLOCK.name);
  const count = goodBlocks(blocks.slice(0, before)).length;
  return count ? [`skipped ${counted(count, 'block')} before the first name block`] : [];
}

function programIn(tape: Tape, { data: header, start }: Block, bytes: Uint8Array): ProgramImage {
  // This is how a CoCo's tape holds a program in several parts.
  if (header[NAME_FIELD.gapped] && isDecb(bytes)) return readDecb(bytes);
  const address = wordAt(header, NAME_FIELD.address);
  if (address + bytes.length > 0x10000)
    throw tape.fault(start, `the file's ${bytes.length} bytes at ${hex16(address)} run past $FFFF`);
  const carried = header.length > NAME_FIELD.end ? [{ address: CASSETTE_BUFFER, bytes: header }] : [];
  return imageOf([...carried, { address, bytes }], wordAt(header, NAME_FIELD.entry));
}
