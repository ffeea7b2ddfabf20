import { Flag } from '../../chips/mc6809/flags';
import type { Machine } from '../../machine/machine';
import type { Firmware } from '../firmware';

/** Several times what a BASIC ROM takes to reach its prompt. */
const LONGEST_BOOT_FRAMES = 400;
/** A ROM that reads the keyboard in this many frames running is waiting at its prompt. */
const PROMPT_FRAMES = 10;
/** Far more than any ROM's frame interrupt takes. */
const LONGEST_HANDLER_STEPS = 1000;

/** Runs the ROM until it is idle, and on to just after a frame interrupt, so that the next is a frame away. */
export function boot(machine: Machine, firmware?: Firmware): void {
  if (firmware) bootInto(machine, firmware.ready);
  else runToPrompt(machine);
  machine.run({ frames: machine.frames + 1 });
  // By now the PIA has passed the interrupt on.
  machine.run({ cycles: machine.cycles + 4 });
  const { cpu } = machine;
  for (let step = 0; step < LONGEST_HANDLER_STEPS && (cpu.cc & Flag.I || !cpu.atInstruction); step++)
    machine.step();
}

/** Runs the ROM until it reaches this address. False if it never does. */
export function bootInto(machine: Machine, entry: number): boolean {
  const traps = new Uint8Array(0x10000);
  traps[entry] = 1;
  return machine.run({ traps, frames: LONGEST_BOOT_FRAMES });
}

function runToPrompt(machine: Machine): void {
  while (machine.frames < LONGEST_BOOT_FRAMES && machine.peripherals.keyboard.framesScanned < PROMPT_FRAMES) {
    machine.run({ frames: machine.frames + 1 });
  }
}
