/** RIFF WAVE files of uncompressed sound. */
import { counted } from '../base/counted';
import { InputError } from '../base/input-error';

/** Mono, from -1 to 1. */
export interface Sound {
  samples: Float32Array;
  sampleRate: number;
}

/** Sound that is read a piece at a time, because a long recording is too big to hold twice. */
export interface Channel {
  length: number;
  sampleRate: number;
  read(start: number, end: number): Float32Array;
}

export interface WavFile {
  channelCount: number;
  /** The sum of the channels with these numbers. */
  channel(numbers: readonly number[]): Channel;
  offsetAt(seconds: number): number;
  /** What is wrong with the header, for a warning. */
  passedOver: string[];
}

enum Encoding {
  Integer = 1,
  Float = 3,
  ALaw = 6,
  MuLaw = 7,
  /** The real encoding is further on in the chunk. */
  Extensible = 0xfffe,
}

type SampleReader = (view: DataView, at: number) => number;

/** By encoding and bytes. */
const READERS: Readonly<Partial<Record<string, SampleReader>>> = {
  [`${Encoding.Integer}/1`]: (view, at) => (view.getUint8(at) - 0x80) / 0x80,
  [`${Encoding.Integer}/2`]: (view, at) => view.getInt16(at, true) / 0x8000,
  [`${Encoding.Integer}/3`]: (view, at) => ((view.getInt16(at + 1, true) << 8) | view.getUint8(at)) / 2 ** 23,
  [`${Encoding.Integer}/4`]: (view, at) => view.getInt32(at, true) / 2 ** 31,
  [`${Encoding.Float}/4`]: (view, at) => soundOrZero(view.getFloat32(at, true)),
  [`${Encoding.Float}/8`]: (view, at) => soundOrZero(view.getFloat64(at, true)),
  [`${Encoding.ALaw}/1`]: (view, at) => fromALaw(view.getUint8(at) ^ 0x55),
  [`${Encoding.MuLaw}/1`]: (view, at) => fromMuLaw(view.getUint8(at) ^ 0xff),
};

/** Junk read as a float may be enormous or no number at all, and would stay in a filter for ever. */
function soundOrZero(sample: number): number {
  return Math.abs(sample) <= 2 ** 31 ? sample : 0;
}

/** In both of G.711's laws a code is a sign, three bits of exponent and four of mantissa. */
function fromALaw(code: number): number {
  const [exponent, steps] = [(code >> 4) & 7, 2 * (code & 15) + 1];
  return (exponent ? (steps + 32) << (exponent - 1) : steps) / (code & 0x80 ? 0x1000 : -0x1000);
}

function fromMuLaw(code: number): number {
  return (((2 * (code & 15) + 33) << ((code >> 4) & 7)) - 33) / (code & 0x80 ? -0x2000 : 0x2000);
}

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

export function readWav(bytes: Uint8Array): WavFile {
  if (!isWav(bytes)) throw corrupt(0, 'it does not begin with RIFF and WAVE');
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let format: Format | undefined;
  for (let at = 12; ;) {
    if (at + 8 > bytes.length) throw corrupt(Math.min(at, bytes.length), 'the file ends with no data chunk');
    const [tag, length, body] = [tagAt(bytes, at), view.getUint32(at + 4, true), at + 8];
    if (tag === 'data') {
      if (!format) throw corrupt(at, 'the data comes before the format');
      return readData(view, body, length, format);
    }
    if (body + length > bytes.length)
      throw corrupt(at, `the chunk has ${length} bytes, but only ${bytes.length - body} remain`);
    if (tag === 'fmt ') format = readFormat(view, body, length);
    at = body + length + (length & 1);
  }
}

interface Format {
  readSample: SampleReader;
  sampleBytes: number;
  channelCount: number;
  sampleRate: number;
}

function readFormat(view: DataView, at: number, length: number): Format {
  if (length < 16) throw corrupt(at, 'the format chunk is too short');
  const stated = view.getUint16(at, true);
  const encoding = stated === Encoding.Extensible && length >= 26 ? view.getUint16(at + 24, true) : stated;
  const [channelCount, sampleRate, bits] = [
    view.getUint16(at + 2, true),
    view.getUint32(at + 4, true),
    view.getUint16(at + 14, true),
  ];
  const sampleBytes = Math.ceil(bits / 8);
  const readSample = READERS[`${encoding}/${sampleBytes}`];
  if (!readSample)
    throw corrupt(at, `encoding ${encoding} with ${bits} bits is not plain PCM; save it as 8- or 16-bit PCM`);
  if (channelCount === 0 || sampleRate === 0) throw corrupt(at, 'it has no channels or no sample rate');
  return { readSample, sampleBytes, channelCount, sampleRate };
}

/** A recorder that was stopped short leaves the length as 0, and a copy that was cut off leaves it too long. */
function readData(view: DataView, body: number, stated: number, format: Format): WavFile {
  const { readSample, sampleBytes, channelCount, sampleRate } = format;
  const frameBytes = channelCount * sampleBytes;
  const present = view.byteLength - body;
  const passedOver = [];
  if (stated === 0 && present > 0) passedOver.push('the header gives no length, so the whole file was read');
  if (stated > present && stated < UNKNOWN_LENGTH)
    passedOver.push(`the file is cut short by ${counted(stated - present, 'byte')}`);
  return {
    channelCount,
    passedOver,
    offsetAt: (seconds) => body + frameBytes * Math.floor(seconds * sampleRate),
    channel: (numbers) => ({
      length: Math.floor(Math.min(stated || present, present) / frameBytes),
      sampleRate,
      read(start, end) {
        const samples = new Float32Array(end - start);
        for (const number of numbers) {
          let at = body + start * frameBytes + number * sampleBytes;
          for (let index = 0; index < samples.length; index++, at += frameBytes)
            samples[index] += readSample(view, at);
        }
        return samples;
      },
    }),
  };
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
