/** Where a program starts. */
import type { Assembly } from '../../assembler/assembly';
import { hex16 } from '../../base/hex';
import { InputError } from '../../base/input-error';
import { parseNumber } from '../../base/parse-number';
import { filledSegments, type ProgramImage } from '../../formats/program-image';
import type { Settings } from '../settings';
import { CLOSE_HOOK, HOOKS, JMP_EXTENDED, TEXT_SCREEN_END } from './low-memory';
import type { ProgramMemory } from './program-memory';

export interface Program {
  settings: Settings;
  image: ProgramImage;
  assembly?: Assembly;
}

const LBRA = 0x16;
/** BRN and CMPX #, which sources write with FCB to skip the instruction that follows. */
const SKIP_OPCODES = [0x21, 0x8c];
/** In order of preference, and in any case. */
const START_LABELS = ['start', 'main', 'begin', 'entry', 'exec', 'init'];
/** How far below the prompt's stack pointer a loader's return addresses can be. */
const LOADER_STACK_BYTES = 0x40;

/** `s` is the stack pointer at the prompt. */
export function findEntryPoint(program: Program, memory: ProgramMemory, s: number): number {
  const { settings, image, assembly } = program;
  if (settings.entry !== undefined) return resolveEntry(String(settings.entry), assembly);

  const jumpsFrom = (hook: number): boolean => [JMP_EXTENDED, LBRA].includes(memory.byteAt(hook) ?? 0);
  // A program that merely lies across the hooks has not hooked them.
  const hooks = memory.loads(0) && memory.loads(HOOKS[0] - 1) ? [] : HOOKS.filter(jumpsFrom);
  if (hooks.includes(CLOSE_HOOK)) return CLOSE_HOOK;
  // END 0 names no entry point, unless something loads there.
  const named = image.entry === 0 && !memory.loads(0) ? undefined : image.entry;
  return named ?? hooks.at(0) ?? plantedReturn(image, memory, s) ?? guessEntry(program, memory);
}

function resolveEntry(text: string, assembly?: Assembly): number {
  const symbols = assembly?.symbols ?? [];
  const symbol =
    symbols.find(({ name }) => name === text) ??
    symbols.find(({ name }) => name.toLowerCase() === text.toLowerCase());
  const address = parseNumber(text) ?? symbol?.value;
  if (address === undefined) {
    const labels = assembly ? 'a label in the program' : 'can it be a label, as the program has no source';
    throw new InputError(`the entry point "${text}" is not an address such as $4000, nor ${labels}`);
  }
  if (address < 0 || address > 0xffff)
    throw new InputError(`the entry point ${text} is not between $0000 and $FFFF`);
  return address;
}

/** A few copies of one address, loaded over the stack so that the loader returns into the program. */
export function plantedReturn(
  { segments }: ProgramImage,
  memory: ProgramMemory,
  s: number,
): number | undefined {
  for (const { address, bytes } of segments) {
    if (bytes.length < 2 || address >= s || address + bytes.length <= s - LOADER_STACK_BYTES) continue;
    const target = (bytes[0] << 8) | bytes[1];
    const elsewhere = target < address || target >= address + bytes.length;
    if (elsewhere && memory.loads(target) && bytes.every((byte, at) => byte === bytes[at % 2])) return target;
  }
  return undefined;
}

function guessEntry({ image, assembly }: Program, memory: ProgramMemory): number {
  const first = firstByte(image);
  if (!assembly) return first;

  const kindAt = (at: number): string | undefined =>
    assembly.placements.find(
      ({ address, length, kind }) => address === at && length > 0 && kind !== 'reserved',
    )?.kind;
  // Bytes that PUT has moved have no placement where they load.
  if (kindAt(first) !== 'data') return first;
  if (SKIP_OPCODES.includes(memory.byteAt(first) ?? 0) && kindAt(first + 1) === 'code') return first;
  for (const wanted of START_LABELS) {
    const label = assembly.symbols.find(
      ({ name, value }) => name.toLowerCase() === wanted && kindAt(value) === 'code',
    );
    if (label) return label.value;
  }
  const likely = assembly.symbols.find(
    ({ name, value }) =>
      START_LABELS.some((word) => name.toLowerCase().includes(word)) && kindAt(value) === 'code',
  );
  throw new InputError(
    `the program has no evident entry point: END names none, and its first byte, at ${hex16(first)}, is data; ` +
      `put its label${likely ? ` (perhaps ${likely.name})` : ''} after END, or use the "entry" setting or --entry`,
  );
}

/** What goes into the system's variables or on the text screen is not the start, unless there is nothing else. */
function firstByte(image: ProgramImage): number {
  const filled = filledSegments(image);
  const main = filled.find(({ address, bytes }) => address === 0 || address + bytes.length > TEXT_SCREEN_END);
  return (main ?? filled[0]).address;
}
