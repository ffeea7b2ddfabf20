import { hex16 } from '../base/hex';
import { InputError } from '../base/input-error';
import { Activity } from '../chips/mc6809/mc6809';
import type { ProgramImage } from '../formats/program-image';
import type { Machine } from '../machine/machine';
import { ROM_START } from '../machine/memory';

/** Where the CPU is once the program has returned. */
export interface ReturnPoint {
  pc: number;
  /** Given when the ROM can pass through `pc` for other reasons. */
  s?: number;
}

/** Room for the program's own use of the stack, and an interrupt on top. */
const STACK_BYTES = 0x100;
/** Above the text screen. */
const LOWEST_STACK = 0x600;

export function loadProgram(machine: Machine, image: ProgramImage): void {
  if (!image.segments.some(({ bytes }) => bytes.length))
    throw new InputError('the program has no bytes to load');
  for (const { address, bytes } of image.segments) {
    const outside = bytes.findIndex((_, offset) => !machine.mainboard.bus.isRam(address + offset));
    if (outside >= 0) {
      throw new InputError(
        `the program has bytes at ${hex16(address + outside)}, but RAM ends at ` +
          `${hex16(ROM_START - 1)} when a ${machine.model.title} starts; move them lower with ORG`,
      );
    }
    bytes.forEach((byte, offset) => machine.poke(address + offset, byte));
  }
  moveStackClear(machine, image);
}

/** Calls `entry` as EXEC would. It returns to `returnTo`, or else to wherever the ROM had got to. */
export function callProgram(machine: Machine, entry: number, returnTo?: number): ReturnPoint {
  const { cpu } = machine;
  const returnPoint = returnTo === undefined ? { pc: cpu.pc, s: cpu.s } : { pc: returnTo };
  cpu.s = (cpu.s - 2) & 0xffff;
  machine.poke(cpu.s, returnPoint.pc >> 8);
  machine.poke(cpu.s + 1, returnPoint.pc & 0xff);
  cpu.pc = entry;
  cpu.activity = Activity.Running;
  return returnPoint;
}

/** Does what CLEAR does in BASIC: puts the stack below whatever it would overwrite. */
function moveStackClear({ cpu }: Machine, { segments }: ProgramImage): void {
  const isClear = (top: number): boolean =>
    segments.every(({ address, bytes }) => address >= top || address + bytes.length <= top - STACK_BYTES);
  if (isClear(cpu.s)) return;
  const tops = segments
    .map(({ address }) => address)
    .filter((top) => top >= LOWEST_STACK + STACK_BYTES && isClear(top));
  if (tops.length) cpu.loadS(Math.max(...tops));
}
