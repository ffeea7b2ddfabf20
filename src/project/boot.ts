import { Flag } from '../chips/mc6809/flags';
import type { Machine } from '../machine/machine';
import type { Firmware } from './firmware';

/** Several times what a BASIC ROM takes to reach its prompt. */
const LONGEST_BOOT_FRAMES = 400;
/** A ROM that reads the keyboard in this many frames running is waiting at its prompt. */
const PROMPT_FRAMES = 10;
/** Far more than any ROM's frame interrupt takes. */
const LONGEST_HANDLER_STEPS = 1000;

/** Runs the ROM until it is idle, and on to just after a frame interrupt, so that the next is a frame away. */
export function boot(machine: Machine, firmware?: Firmware): void {
  if (firmware) {
    const traps = new Uint8Array(0x10000);
    traps[firmware.ready] = 1;
    machine.run({ traps, frames: LONGEST_BOOT_FRAMES });
  } else {
    runToPrompt(machine);
  }
  machine.run({ frames: machine.frames + 1 });
  // By now the PIA has passed the interrupt on.
  machine.run({ cycles: machine.cycles + 4 });
  const { cpu } = machine;
  for (let step = 0; step < LONGEST_HANDLER_STEPS && (cpu.cc & Flag.I || !cpu.atInstruction); step++)
    machine.step();
}

function runToPrompt(machine: Machine): void {
  while (machine.frames < LONGEST_BOOT_FRAMES && machine.mainboard.keyboard.framesScanned < PROMPT_FRAMES) {
    machine.run({ frames: machine.frames + 1 });
  }
}
