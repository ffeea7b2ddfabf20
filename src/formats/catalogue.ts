/** The one list of formats: for the loader, the command line and the Export command. */
import { extname } from '../host/paths';
import { beginsLikeCas, holdsTapeBlocks, opensWithLeader, readCas, recordingFromCas } from './cas';
import { isIntact } from './corrupt';
import { beginsLikeDecb, isDecb, readDecb, writeDecb } from './decb';
import { beginsLikeDragonDos, readDragonDos, writeDragonDos } from './dragondos';
import { hasDskDirectory, looksLikeDsk, readDsk, writeDsk } from './dsk';
import { beginsLikeIhex, readIhex, writeIhex } from './ihex';
import type { ProgramImage } from './program-image';
import { readRaw, writeRaw } from './raw';
import { isMarked, looksLikeRom, readRom, writeRom } from './rom';
import { beginsLikeSrec, readSrec, writeSrec } from './srec';
import type { StoredFile } from './stored-file';
import { readTapeFiles, writeTapeFile } from './tape-files';
import { soundFromRecording } from './tape-sound';
import { isText, isTextButForNuls } from './text';
import { beginsLikeVdk, readVdk, writeVdk } from './vdk';
import { beginsLikeWav, writeWav } from './wav';
import { readWavTape } from './wav-tape';

export interface Format {
  title: string;
  /** The usual one first. */
  extensions: readonly string[];
  /** It holds one run of bytes, so gaps in a program are filled. */
  contiguous?: boolean;
  /** It is a tape or disk of named files. */
  medium?: boolean;
  /** `name` is up to eight capitals and digits. */
  write(image: ProgramImage, name: string): Uint8Array;
  read(bytes: Uint8Array, loadAddress?: number): StoredFile[];
}

function only(read: (bytes: Uint8Array, loadAddress?: number) => ProgramImage): Format['read'] {
  return (bytes, loadAddress) => [
    { name: '', machineCode: true, load: () => ({ image: read(bytes, loadAddress) }) },
  ];
}

const TAPE = { contiguous: true, medium: true };

const formats = {
  decb: { title: 'DECB binary', extensions: ['.bin'], write: writeDecb, read: only(readDecb) },
  dragondos: {
    title: 'DragonDOS binary',
    extensions: ['.bin', '.dgn'],
    contiguous: true,
    write: writeDragonDos,
    read: only(readDragonDos),
  },
  cas: {
    ...TAPE,
    title: 'Tape image',
    extensions: ['.cas'],
    write: writeTapeFile,
    read: (bytes) => readTapeFiles(readCas(bytes)),
  },
  wav: {
    ...TAPE,
    title: 'Tape audio',
    extensions: ['.wav'],
    write: (image, name) => writeWav(soundFromRecording(recordingFromCas(writeTapeFile(image, name)))),
    read: (bytes) => readTapeFiles(readWavTape(bytes)),
  },
  dsk: {
    title: 'CoCo disk',
    extensions: ['.dsk', '.jvc'],
    medium: true,
    write: writeDsk,
    read: readDsk,
  },
  vdk: {
    title: 'Dragon disk',
    extensions: ['.vdk'],
    contiguous: true,
    medium: true,
    write: writeVdk,
    read: readVdk,
  },
  rom: { title: 'Cartridge ROM', extensions: ['.rom', '.ccc'], write: writeRom, read: only(readRom) },
  srec: { title: 'S-records', extensions: ['.s19', '.srec', '.mot'], write: writeSrec, read: only(readSrec) },
  ihex: { title: 'Intel HEX', extensions: ['.hex', '.ihex', '.ihx'], write: writeIhex, read: only(readIhex) },
  raw: { title: 'Raw bytes', extensions: ['.raw'], write: writeRaw, read: only(readRaw) },
} satisfies Record<string, Format>;

export type FormatName = keyof typeof formats;
export const FORMATS: Readonly<Record<FormatName, Format>> = formats;
export const FORMAT_NAMES = Object.keys(formats) as FormatName[];

export function formatForPath(path: string): FormatName | undefined {
  return FORMAT_NAMES.find((name) => FORMATS[name].extensions.includes(extname(path).toLowerCase()));
}

/**
 * The format that a file sets out to be in, so that its reader can say where it goes wrong. Undefined for a source.
 * The name counts only where the content leaves a doubt.
 */
export function recognise(bytes: Uint8Array, path: string): FormatName | undefined {
  if (beginsLikeWav(bytes)) return 'wav';
  if (beginsLikeSrec(bytes)) return 'srec';
  if (beginsLikeIhex(bytes)) return 'ihex';
  // A tape cut off in its leader is nothing but the letter U.
  if (isText(bytes) && !beginsLikeDragonDos(bytes) && !holdsTapeBlocks(bytes))
    return /^U+<?\0?$/.test(new TextDecoder().decode(bytes)) ? 'cas' : undefined;
  const named = formatForPath(path);
  const format = byOpeningOrSize(bytes, named === 'rom');
  if (isTape(bytes, format, named)) return 'cas';
  return !named && !isSurely(format, bytes) && isTextButForNuls(bytes) ? undefined : format;
}

function byOpeningOrSize(bytes: Uint8Array, namedAsRom: boolean): FormatName {
  if (beginsLikeVdk(bytes)) return 'vdk';
  if (looksLikeDsk(bytes)) return 'dsk';
  if (beginsLikeDragonDos(bytes)) return 'dragondos';
  if (namedAsRom ? isDecb(bytes) : beginsLikeDecb(bytes)) return 'decb';
  return looksLikeRom(bytes, namedAsRom) ? 'rom' : 'raw';
}

/** Noise before a leader can begin like anything, and anything can have $55s or a whole tape among its data. */
function isTape(bytes: Uint8Array, otherwise: FormatName, named: FormatName | undefined): boolean {
  const isCartridge = otherwise === 'rom' && named !== 'cas';
  if (!holdsTapeBlocks(bytes)) return beginsLikeCas(bytes) && !isCartridge && !isSurely(otherwise, bytes);
  // Silence and a leader make a DECB header too, for a block at $5555 or near it.
  if (beginsLikeCas(bytes)) return otherwise === 'decb' || !isSurely(otherwise, bytes);
  if (isSurely(otherwise, bytes) || (isCartridge && named === 'rom')) return false;
  return opensWithLeader(bytes) || (!isCartridge && (named ?? 'cas') === 'cas');
}

/** Whether it has more of the format's structure than chance would give it. */
function isSurely(format: FormatName, bytes: Uint8Array): boolean {
  if (format === 'dsk') return hasDskDirectory(bytes);
  if (format === 'decb') return isDecb(bytes);
  if (format === 'rom') return isMarked(bytes);
  if (format === 'vdk') return isIntact(() => readVdk(bytes));
  return format === 'dragondos' && isIntact(() => readDragonDos(bytes));
}
