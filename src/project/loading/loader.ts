/** Puts a program in a booted machine and calls it, as LOADM and EXEC would. */
import { hex16 } from '../../base/hex';
import { InputError } from '../../base/input-error';
import { Flag } from '../../chips/mc6809/flags';
import { Activity } from '../../chips/mc6809/mc6809';
import { extentOf, type ProgramImage, type Segment } from '../../formats/program-image';
import type { Machine } from '../../machine/machine';
import { CARTRIDGE_START, IO_START, ROM_SIZE, ROM_START, VECTORS_START } from '../../machine/memory';
import { MODELS } from '../../machine/models';
import type { Firmware } from '../firmware';
import { findEntryPoint, type Program } from './entry-point';
import { EXEC_ADDRESS, JMP_EXTENDED, SLOTS, SOUND_COUNTDOWN, STACK_TOP, TIMER } from './low-memory';
import { ProgramMemory } from './program-memory';
import { placeStack } from './stack-place';

/** Where the CPU is once the program has returned. */
export interface ReturnPoint {
  pc: number;
  /** Given when the CPU can pass through `pc` for other reasons. */
  s?: number;
}

export interface Loaded {
  returnPoint?: ReturnPoint;
  warnings: string[];
}

const SAM_MAP_ROM = 0xffde;
const SAM_MAP_RAM = 0xffdf;

const LARGER_MACHINES = Object.values(MODELS)
  .filter(({ ramSize }) => ramSize > ROM_START)
  .map(({ name }) => name)
  .join(' or ');

/** Without `firmware`, the program returns to wherever the user's ROM had got to. */
export function loadAndCall(machine: Machine, program: Program, firmware?: Firmware): Loaded {
  const { cpu, mainboard } = machine;
  checkFit(machine, program.image);
  const memory = new ProgramMemory(program.image, program.assembly);
  const entry = findEntryPoint(program, memory, cpu.s);
  const stack = placeStack(cpu.s, memory.claimed);
  const warnings = [reservedOutsideRam(machine, memory)];
  if (stack === undefined)
    warnings.push(`the program leaves no room for the stack, which stays at ${hex16(cpu.s)}`);
  else cpu.loadS(stack);
  if (firmware) {
    pokeWord(machine, STACK_TOP, cpu.s);
    pokeWord(machine, EXEC_ADDRESS, entry);
  }

  const startsUnderRom = !mainboard.bus.isRam(entry) && memory.loads(entry);
  if (startsUnderRom) copyRomToRam(machine);
  for (const segment of program.image.segments) loadSegment(machine, segment);
  if (upsetsFrameInterrupt(memory) || (startsUnderRom && memory.loads(ROM_START, ROM_SIZE))) {
    cpu.cc |= Flag.I | Flag.F;
    warnings.push(
      "the program lies on memory that the ROM's interrupt handler uses, so it starts with interrupts masked",
    );
  }

  const pc = firmware?.returned ?? cpu.pc;
  const returnPoint = firmware && !startsUnderRom ? { pc } : { pc, s: cpu.s };
  cpu.s = (cpu.s - 2) & 0xffff;
  pokeWord(machine, cpu.s, pc);
  cpu.pc = entry;
  cpu.activity = Activity.Running;
  return { returnPoint, warnings: warnings.filter((warning) => warning !== undefined) };
}

function checkFit(machine: Machine, image: ProgramImage): void {
  const extent = extentOf(image);
  if (!extent) throw new InputError('the program has no bytes to load');
  const last = extent.end - 1;
  if (last >= IO_START) {
    const cure =
      last >= VECTORS_START
        ? 'if it is a system ROM, name it with the "rom" setting or --rom'
        : 'move them lower with ORG';
    throw new InputError(
      `the program has bytes up to ${hex16(last)}, but no machine has RAM above ${hex16(IO_START - 1)}; ${cure}`,
    );
  }
  for (const { address, bytes } of image.segments) {
    const outside = bytes.findIndex((_, offset) => !hasRam(machine, address + offset));
    if (outside < 0) continue;
    throw new InputError(
      `the program has bytes at ${hex16(address + outside)}, but a ${machine.model.title}'s RAM ends at ` +
        `${hex16(ROM_START - 1)}; it would fit with "machine" set to ${LARGER_MACHINES}, or move them lower with ORG`,
    );
  }
}

/** In either memory map, or on a board. */
function hasRam({ model, mainboard }: Machine, address: number): boolean {
  return address < model.ramSize || mainboard.bus.isRam(address);
}

function reservedOutsideRam(machine: Machine, { claimed }: ProgramMemory): string | undefined {
  const belowIo = claimed.subarray(0, IO_START);
  let outside = belowIo.indexOf(1);
  while (outside >= 0 && hasRam(machine, outside)) outside = belowIo.indexOf(1, outside + 1);
  if (outside < 0) return undefined;
  return (
    `the program reserves memory at ${hex16(outside)}, where a ${machine.model.title} has no RAM; ` +
    `if it needs 64K, set "machine" to ${LARGER_MACHINES}`
  );
}

/** Bytes for the upper 32K go into the RAM behind the ROM, where the program finds them once it changes the map. */
function loadSegment(machine: Machine, { address, bytes }: Segment): void {
  const hidden = bytes.some((_, offset) => !machine.mainboard.bus.isRam(address + offset));
  if (hidden) machine.poke(SAM_MAP_RAM, 0);
  bytes.forEach((byte, offset) => machine.poke(address + offset, byte));
  if (hidden) machine.poke(SAM_MAP_ROM, 0);
}

/** Leaves the machine in the map that is all RAM, with the ROM's routines still there to be called. */
function copyRomToRam(machine: Machine): void {
  const rom = Array.from({ length: CARTRIDGE_START - ROM_START }, (_, offset) =>
    machine.peek(ROM_START + offset),
  );
  machine.poke(SAM_MAP_RAM, 0);
  rom.forEach((byte, offset) => machine.poke(ROM_START + offset, byte));
}

/** The default handler would count in the program's bytes, or the slot would no longer lead to a handler. */
function upsetsFrameInterrupt(memory: ProgramMemory): boolean {
  const slot = memory.byteAt(SLOTS.IRQ);
  if (slot !== undefined) return slot !== JMP_EXTENDED;
  return !memory.loads(SLOTS.IRQ + 1) && (memory.loads(SOUND_COUNTDOWN, 2) || memory.loads(TIMER, 2));
}

function pokeWord(machine: Machine, address: number, value: number): void {
  machine.poke(address, value >> 8);
  machine.poke(address + 1, value & 0xff);
}
