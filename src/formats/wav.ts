/** RIFF WAVE files of uncompressed sound. */
import { InputError } from '../base/input-error';

/** Mono, from -1 to 1. */
export interface Sound {
  samples: Float32Array;
  sampleRate: number;
}

enum Encoding {
  Integer = 1,
  Float = 3,
  /** The real encoding is further on in the chunk. */
  Extensible = 0xfffe,
}

type SampleReader = (view: DataView, at: number) => number;

/** By encoding and bits. The low bytes of a long integer sample are below hearing, and are not read. */
const READERS: Readonly<Partial<Record<string, SampleReader>>> = {
  [`${Encoding.Integer}/8`]: (view, at) => (view.getUint8(at) - 0x80) / 0x80,
  [`${Encoding.Integer}/16`]: (view, at) => view.getInt16(at, true) / 0x8000,
  [`${Encoding.Integer}/24`]: (view, at) => view.getInt16(at + 1, true) / 0x8000,
  [`${Encoding.Integer}/32`]: (view, at) => view.getInt16(at + 2, true) / 0x8000,
  [`${Encoding.Float}/32`]: (view, at) => view.getFloat32(at, true),
};

const HEADER_BYTES = 44;
/** What a program that streams a file writes for a length that it does not know yet. */
const UNKNOWN_LENGTH = 0x7fff0000;

function tagAt(bytes: Uint8Array, at: number): string {
  return String.fromCharCode(...bytes.subarray(at, at + 4));
}

function corrupt(offset: number, cause: string): InputError {
  return new InputError(`Bad WAV file at offset ${offset}: ${cause}.`);
}

export function isWav(bytes: Uint8Array): boolean {
  return tagAt(bytes, 0) === 'RIFF' && tagAt(bytes, 8) === 'WAVE';
}

/** Whether or not the rest of the header is there. */
export function beginsLikeWav(bytes: Uint8Array): boolean {
  return isWav(bytes) || (tagAt(bytes, 0) === 'RIFF' && bytes.length < 12);
}

/** Takes the first channel. */
export function readWav(bytes: Uint8Array): Sound {
  return readWavData(bytes).sound;
}

/** The sound, and where in the file its samples lie. */
export function readWavData(bytes: Uint8Array): { sound: Sound; dataOffset: number; frameBytes: number } {
  if (!isWav(bytes)) throw corrupt(0, 'it does not begin with RIFF and WAVE');
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let format: Format | undefined;
  for (let at = 12; ;) {
    if (at + 8 > bytes.length) throw corrupt(Math.min(at, bytes.length), 'the file ends with no data chunk');
    const [tag, stated, body] = [tagAt(bytes, at), view.getUint32(at + 4, true), at + 8];
    const length = tag === 'data' && stated >= UNKNOWN_LENGTH ? bytes.length - body : stated;
    if (body + length > bytes.length)
      throw corrupt(at, `the chunk has ${length} bytes, but only ${bytes.length - body} remain`);
    if (tag === 'fmt ') format = readFormat(view, body, length);
    if (tag === 'data') {
      if (!format) throw corrupt(at, 'the data comes before the format');
      const { read, frameBytes, sampleRate } = format;
      const samples = new Float32Array(Math.floor(length / frameBytes));
      for (let index = 0; index < samples.length; index++)
        samples[index] = read(view, body + index * frameBytes);
      return { sound: { samples, sampleRate }, dataOffset: body, frameBytes };
    }
    at = body + length + (length & 1);
  }
}

interface Format {
  read: SampleReader;
  frameBytes: number;
  sampleRate: number;
}

function readFormat(view: DataView, at: number, length: number): Format {
  if (length < 16) throw corrupt(at, 'the format chunk is too short');
  const stated = view.getUint16(at, true);
  const encoding = stated === Encoding.Extensible && length >= 26 ? view.getUint16(at + 24, true) : stated;
  const [channels, sampleRate, bits] = [
    view.getUint16(at + 2, true),
    view.getUint32(at + 4, true),
    view.getUint16(at + 14, true),
  ];
  const read = READERS[`${encoding}/${bits}`];
  if (!read)
    throw corrupt(at, `encoding ${encoding} with ${bits} bits is not plain PCM; save it as 8- or 16-bit PCM`);
  if (channels === 0 || sampleRate === 0) throw corrupt(at, 'it has no channels or no sample rate');
  return { read, frameBytes: (channels * bits) / 8, sampleRate };
}

/** 16-bit PCM. */
export function writeWav({ samples, sampleRate }: Sound): Uint8Array {
  const bytes = new Uint8Array(HEADER_BYTES + 2 * samples.length);
  const view = new DataView(bytes.buffer);
  const text = new TextEncoder();
  bytes.set(text.encode('RIFF'));
  view.setUint32(4, bytes.length - 8, true);
  bytes.set(text.encode('WAVEfmt '), 8);
  view.setUint32(16, 16, true);
  view.setUint16(20, Encoding.Integer, true);
  view.setUint16(22, 1, true); // channels
  view.setUint32(24, sampleRate, true);
  view.setUint32(28, 2 * sampleRate, true); // bytes a second
  view.setUint16(32, 2, true); // bytes a frame
  view.setUint16(34, 16, true); // bits a sample
  bytes.set(text.encode('data'), 36);
  view.setUint32(40, 2 * samples.length, true);
  samples.forEach((sample, index) => {
    view.setInt16(HEADER_BYTES + 2 * index, Math.round(Math.max(-1, Math.min(1, sample)) * 0x7fff), true);
  });
  return bytes;
}
