/** Decoding: the opcode map, put together from its rows and pages. */
import { opcodes } from '../../../isa/instructions';
import type { Core } from '../core';
import { haltAndCatchFire } from '../interrupts';
import { CONTROL } from './control';
import type { Instruction, Instructions } from './instruction';
import { PAGE_2, PAGE_3 } from './prefixed';
import { SIDE_A } from './side-a';
import { SIDE_B } from './side-b';
import { UNARY } from './unary';

const PAGE_1: Instructions = {
  ...UNARY,
  ...CONTROL,
  ...SIDE_A,
  ...SIDE_B,
  0x10: (cpu) => runPrefixed(cpu, PAGE_2_OPCODES),
  0x11: (cpu) => runPrefixed(cpu, PAGE_3_OPCODES),
};

/** An opcode to which a prefix gives no meaning does what it would have done without one. */
function decode(page: Instructions, prefix: number): readonly Instruction[] {
  return Array.from({ length: 256 }, (_, opcode) => {
    const instruction = page[opcode] ?? PAGE_1[opcode];
    if (!instruction) throw new Error(`The opcode map has a gap at ${opcode}.`);
    const isPrefix = opcode === 0x10 || opcode === 0x11;
    return isPrefix || opcodes.get((prefix << 8) | opcode)?.undocumented === false
      ? instruction
      : reported(instruction);
  });
}

function reported(instruction: Instruction): Instruction {
  return (cpu) => {
    cpu.observer?.undocumented();
    instruction(cpu);
  };
}

export const OPCODES = decode(PAGE_1, 0);
const PAGE_2_OPCODES = decode(PAGE_2, 0x10);
const PAGE_3_OPCODES = decode(PAGE_3, 0x11);

/** The first prefix chooses the page. Any more cost a cycle each, and no interrupt comes between them. */
function runPrefixed(cpu: Core, page: readonly Instruction[]): void {
  do {
    const opcode = cpu.fetch8();
    if (opcode !== 0x10 && opcode !== 0x11) {
      page[opcode](cpu);
      return;
    }
  } while (cpu.pc !== cpu.instructionAddress);
  // Memory holds nothing but prefixes, so the chip would read round it for ever.
  haltAndCatchFire(cpu);
}
