/** What it takes to load an exported file on a real machine, where BASIC and a DOS are in memory too. */
import type { Assembly } from '../assembler/assembly';
import { hex16, hexDigits } from '../base/hex';
import { FORMAT_NAMES, type FormatName, FORMATS } from '../formats/catalogue';
import { asOneSegment, extentOf, type ProgramImage } from '../formats/program-image';
import { CARTRIDGE_START, ROM_START } from '../machine/memory';
import type { Family, Model } from '../machine/models';
import { plantedReturn } from './loading/entry-point';
import { TEXT_SCREEN_END } from './loading/low-memory';
import { ProgramMemory } from './loading/program-memory';

/** The part of BASIC that reads a format. */
interface Loader {
  /** Loads and runs a program called NAME. */
  command: string;
  /** The same, where the file has no entry point. */
  withoutEntry: string;
  dos?: { title: string; family: Family; machine: string };
  /** Where the graphics pages begin: after the text screen, and any DOS's workspace. */
  pages: number;
}

const TAPE: Loader = { command: 'CLOADM:EXEC', withoutEntry: 'CLOADM', pages: TEXT_SCREEN_END };
const DISK_BASIC: Loader = {
  command: 'LOADM"NAME":EXEC',
  withoutEntry: 'LOADM"NAME"',
  dos: { title: 'Disk BASIC', family: 'coco', machine: 'CoCo' },
  pages: 0x0e00,
};
const DRAGONDOS: Loader = {
  command: 'RUN"NAME.BIN"',
  withoutEntry: 'LOAD"NAME.BIN"',
  dos: { title: 'DragonDOS', family: 'dragon', machine: 'Dragon' },
  pages: 0x0c00,
};
const LOADERS: Partial<Record<FormatName, Loader>> = {
  decb: DISK_BASIC,
  dsk: DISK_BASIC,
  dragondos: DRAGONDOS,
  vdk: DRAGONDOS,
  cas: TAPE,
  wav: TAPE,
};

const THEN = ' and then ';

const PAGE_BYTES = 0x600;
const PAGES_AT_FIRST = 4;
const STRING_BYTES = 200;
/** What BASIC needs below the address given to CLEAR: the strings, and a stack that takes an interrupt. */
const BASIC_BYTES = STRING_BYTES + 0x100;
/** S at the prompt. */
const STACK_TOP = ROM_START - 2 - STRING_BYTES;

interface Particulars {
  /** The program's, on its tape or disk. */
  name: string;
  /** Where to start, if the file does not say. */
  entry?: number;
  family?: Family;
}

export interface LoadAdvice {
  /** "To run it, type …". Absent where BASIC does not load the format. */
  instructions?: string;
  /** The lines that those name. */
  typed?: string[];
  warnings: string[];
}

/** Those that the machine loads by itself come first, and a cartridge before them if the program is one. */
export function formatsFor({ family }: Model, image: ProgramImage): FormatName[] {
  const rank = (name: FormatName): number => {
    const loader = LOADERS[name];
    if (name === 'rom' && extentOf(image)?.start === CARTRIDGE_START) return 0;
    if (loader?.dos?.family === family) return 1;
    return loader === TAPE ? 2 : 3;
  };
  return FORMAT_NAMES.toSorted((a, b) => rank(a) - rank(b));
}

export function loadAdvice(
  assembly: Assembly,
  format: FormatName,
  { name, entry, family }: Particulars,
): LoadAdvice {
  const loader = LOADERS[format];
  if (!loader) return { warnings: [] };
  const { image } = assembly;
  const written = FORMATS[format].contiguous ? { segments: [asOneSegment(image)] } : image;
  const memory = new ProgramMemory(written, assembly);
  // Some programs start themselves by loading their address over the loader's return address.
  const startsItself = plantedReturn(image, memory, STACK_TOP) !== undefined;
  const clear = startsItself ? [] : clearFor(memory, loader);
  const command = entry === undefined ? loader.command : `${loader.withoutEntry}:EXEC ${basicHex(entry)}`;
  const where = loader.dos ? ` on a ${loader.dos.machine} with ${loader.dos.title}` : '';
  const typed = [...(clear ?? []), command.replace('NAME', name)];
  return {
    instructions: `To run it${where}, type ${typed.join(THEN)}`,
    typed,
    warnings: [
      startsItself ? undefined : stackWarning(memory, clear),
      // Dragon programmers make DECB binaries too, for emulators, and no DOS ever sees those.
      FORMATS[format].medium || !family || family === loader.dos?.family
        ? workspaceWarning(memory, loader)
        : undefined,
      romWarning(memory),
    ].filter((warning) => warning !== undefined),
  };
}

/** Moves BASIC to the highest gap that the program leaves. Empty where it need not move, and undefined where it cannot. */
function clearFor({ claimed }: ProgramMemory, { pages }: Loader): string[] | undefined {
  const isFree = (top: number): boolean => !claimed.subarray(top - BASIC_BYTES, top).includes(1);
  if (isFree(ROM_START)) return [];
  const lowestWith = (count: number): number => pages + count * PAGE_BYTES + BASIC_BYTES;
  for (let top = ROM_START - 1; top > lowestWith(1); top--) {
    if (!claimed[top] || !isFree(top)) continue;
    // BASIC's own program lies above the graphics pages, so fewer of those bring it down.
    const fewerPages = top > lowestWith(PAGES_AT_FIRST) ? [] : ['PCLEAR 1'];
    return [...fewerPages, `CLEAR ${STRING_BYTES},${basicHex(top - 1)}`];
  }
  return undefined;
}

function stackWarning(memory: ProgramMemory, clear: string[] | undefined): string | undefined {
  if (!memory.loads(ROM_START - BASIC_BYTES, BASIC_BYTES)) return undefined;
  const cure = clear
    ? `type ${clear.join(THEN)} first`
    : 'no CLEAR can move that out of its way, so it needs a loader of its own';
  return `the program loads over BASIC's stack, which is just below ${hex16(STACK_TOP)}; ${cure}`;
}

function workspaceWarning(memory: ProgramMemory, { dos, pages }: Loader): string | undefined {
  if (!dos || !memory.loads(TEXT_SCREEN_END, pages - TEXT_SCREEN_END)) return undefined;
  return (
    `the program loads over ${dos.title}'s workspace, from ${hex16(TEXT_SCREEN_END)} to ${hex16(pages - 1)}, ` +
    `so it cannot be loaded from disk; move it to ${hex16(pages)} or above, or use a tape`
  );
}

function romWarning(memory: ProgramMemory): string | undefined {
  if (!memory.loads(ROM_START, ROM_START)) return undefined;
  return `the program has bytes above ${hex16(ROM_START - 1)}, where BASIC finds ROM and loads nothing; it needs a loader of its own`;
}

function basicHex(address: number): string {
  return `&H${hexDigits(address, 4)}`;
}
