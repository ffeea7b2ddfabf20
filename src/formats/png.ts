import { convertIndexedToRgb, decode, encode } from 'fast-png';
import { Unzlib } from 'fflate';
import { InputError } from '../base/input-error';
import type { Picture, Rectangle } from '../chips/picture';
import { inPieces, joinBytes } from './bytes';

/** The largest picture that a board can make is 5 MB, at four bytes a pixel. */
const MOST_UNPACKED_BYTES = 8 * 2 ** 20;
/** Deflate packs at most 1,032 bytes into one, so a piece unpacks to about 1 MB at most. */
const PACKED_PIECE_BYTES = 1024;
const SIGNATURE_BYTES = 8;
/** A chunk's length and type come before its data, and a CRC after. */
const [CHUNK_HEAD_BYTES, CHUNK_TAIL_BYTES] = [8, 4];
/** The others do not change a pixel, and some hold packed data of their own. */
const CRITICAL_CHUNKS = ['IHDR', 'PLTE', 'IDAT', 'IEND'];

export interface Png {
  width: number;
  height: number;
  /** 0xRRGGBB. */
  colourAt(pixel: number): number;
}

interface Chunk {
  type: string;
  data: Uint8Array;
  whole: Uint8Array;
}

/** An indexed PNG of part of a picture, a pixel for a pixel. */
export function writePng(picture: Picture, { x, y, width, height }: Rectangle): Uint8Array {
  const data = new Uint8Array(width * height);
  for (let row = 0; row < height; row++) {
    const start = (y + row) * picture.width + x;
    data.set(picture.pixels.subarray(start, start + width), row * width);
  }
  const palette = picture.palette.map((colour) => [colour >> 16, (colour >> 8) & 0xff, colour & 0xff]);
  return encode({ width, height, data, depth: 8, channels: 1, palette });
}

/** Throws InputError, whose message begins with `name`. */
export function readPng(file: Uint8Array, name: string): Png {
  try {
    const chunks = chunksOf(file).filter(({ type }) => CRITICAL_CHUNKS.includes(type));
    if (isTooLarge(chunks))
      throw new InputError(`${name} unpacks to more than the limit of ${MOST_UNPACKED_BYTES >> 20} MB`);
    const png = colours(joinBytes([file.subarray(0, SIGNATURE_BYTES), ...chunks.map(({ whole }) => whole)]));
    if (png) return png;
  } catch (error) {
    // Any other error is the decoder's, or a read past the end, and means that the file is damaged.
    if (error instanceof InputError) throw error;
  }
  throw new InputError(`${name} is not an indexed or 8-bit colour PNG`);
}

function longAt(bytes: Uint8Array, offset: number): number {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length).getUint32(offset);
}

function chunksOf(file: Uint8Array): Chunk[] {
  const chunks: Chunk[] = [];
  for (let at = SIGNATURE_BYTES; chunks.at(-1)?.type !== 'IEND';) {
    const whole = file.subarray(at, at + CHUNK_HEAD_BYTES + longAt(file, at) + CHUNK_TAIL_BYTES);
    const type = String.fromCharCode(...whole.subarray(4, CHUNK_HEAD_BYTES));
    chunks.push({ type, data: whole.subarray(CHUNK_HEAD_BYTES, -CHUNK_TAIL_BYTES), whole });
    at += whole.length;
  }
  return chunks;
}

/** The decoder makes room for the pixels that the header claims, and unpacks all of the data whatever it claims. */
function isTooLarge(chunks: readonly Chunk[]): boolean {
  let unpacked = 0;
  const counter = new Unzlib(({ length }) => (unpacked += length));
  for (const { type, data } of chunks) {
    if (type === 'IHDR' && 4 * longAt(data, 0) * longAt(data, 4) > MOST_UNPACKED_BYTES) return true;
    if (type !== 'IDAT') continue;
    for (const piece of inPieces(data, PACKED_PIECE_BYTES)) {
      counter.push(piece);
      if (unpacked > MOST_UNPACKED_BYTES) return true;
    }
  }
  return false;
}

function colours(file: Uint8Array): Png | undefined {
  const png = decode(file);
  const indexed = png.channels === 1 && png.palette !== undefined;
  if (!indexed && (png.depth !== 8 || png.channels < 3)) return undefined;
  const [data, step] = indexed ? [convertIndexedToRgb(png), 3] : [png.data, png.channels];
  return {
    width: png.width,
    height: png.height,
    colourAt: (pixel) => (data[pixel * step] << 16) | (data[pixel * step + 1] << 8) | data[pixel * step + 2],
  };
}
