/** DragonDOS's binary: $55, a type, the load address, the length, the entry point and $AA, then one run of bytes. */
import { hex16, hex8 } from '../base/hex';
import { InputError } from '../base/input-error';
import { joinBytes, wordAt, wordBytes } from './bytes';
import { corrupt } from './corrupt';
import { asOneSegment, imageOf, type ProgramImage, statedEntry } from './program-image';

const FORMAT = 'DragonDOS binary';
const OPENING = 0x55;
const CLOSING = 0xaa;
const HEADER_BYTES = 9;
const BASIC = 1;
const MACHINE_CODE = 2;

export function writeDragonDos(image: ProgramImage): Uint8Array {
  const { address, bytes } = asOneSegment(image);
  if (bytes.length > 0xffff) throw new InputError(`a ${FORMAT} cannot hold all 64K; write a DECB binary`);
  const fields = [address, bytes.length, statedEntry(image)].flatMap(wordBytes);
  return joinBytes([[OPENING, MACHINE_CODE, ...fields, CLOSING], bytes]);
}

export function beginsLikeDragonDos(bytes: Uint8Array): boolean {
  const closed = bytes[8] === CLOSING && bytes[1] < 0x20;
  return bytes[0] === OPENING && (bytes[1] === BASIC || bytes[1] === MACHINE_CODE || closed);
}

export function isDragonDosCode(bytes: Uint8Array): boolean {
  return bytes[0] === OPENING && bytes[1] === MACHINE_CODE;
}

export function readDragonDos(bytes: Uint8Array): ProgramImage {
  if (bytes.length < HEADER_BYTES) throw corrupt(FORMAT, bytes.length, 'the file ends inside its header');
  if (bytes[1] === BASIC) throw new InputError('it is a BASIC program, and only machine code can be loaded');
  if (bytes[1] !== MACHINE_CODE) throw corrupt(FORMAT, 1, `the type is ${hex8(bytes[1])}, not $02`);
  if (bytes[8] !== CLOSING) throw corrupt(FORMAT, 8, `the header ends with ${hex8(bytes[8])}, not $AA`);
  const [address, length, entry] = [2, 4, 6].map((offset) => wordAt(bytes, offset));
  const body = bytes.subarray(HEADER_BYTES, HEADER_BYTES + length);
  if (body.length < length)
    throw corrupt(FORMAT, bytes.length, `the file ends after ${body.length} of its ${length} bytes`);
  if (address + length > 0x10000)
    throw corrupt(FORMAT, 2, `its ${length} bytes at ${hex16(address)} run past $FFFF`);
  return imageOf([{ address, bytes: Uint8Array.from(body) }], entry);
}
