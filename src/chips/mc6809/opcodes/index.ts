/** Decoding: the opcode map, put together from its rows and pages. */
import { isExtension } from '../../../isa/emulator-extensions';
import { opcodes } from '../../../isa/instructions';
import type { Core } from '../core';
import { haltAndCatchFire } from '../interrupts';
import { control } from './control';
import type { Instruction, Instructions } from './instruction';
import { page2, page3 } from './prefixed';
import { sideA } from './side-a';
import { sideB } from './side-b';
import { unary } from './unary';

/** What each first byte of an instruction makes this CPU do. */
export function opcodeMap(cpu: Core): readonly Instruction[] {
  const page1: Instructions = {
    ...unary(cpu),
    ...control(cpu),
    ...sideA(cpu),
    ...sideB(cpu),
    0x10: () => runPrefixed(cpu, after10),
    0x11: () => runPrefixed(cpu, after11),
  };
  // An opcode to which a prefix gives no meaning does what it would have done without one.
  const after10 = decode(cpu, { ...page1, ...page2(cpu) }, 0x10);
  const after11 = decode(cpu, { ...page1, ...page3(cpu) }, 0x11);
  return decode(cpu, page1, 0);
}

function decode(cpu: Core, page: Instructions, prefix: number): readonly Instruction[] {
  return Array.from({ length: 256 }, (_, opcode) => {
    const instruction = page[opcode];
    if (!instruction) throw new Error(`The opcode map has a gap at ${opcode}.`);
    const isPrefix = opcode === 0x10 || opcode === 0x11;
    const whole = (prefix << 8) | opcode;
    if (isPrefix || opcodes.get(whole)?.undocumented === false) return instruction;
    return isExtension(whole)
      ? extensible(cpu, whole, reported(cpu, instruction))
      : reported(cpu, instruction);
  });
}

function extensible(cpu: Core, opcode: number, instruction: Instruction): Instruction {
  return () => (cpu.extension ? cpu.extension(opcode) : instruction());
}

function reported(cpu: Core, instruction: Instruction): Instruction {
  return () => {
    cpu.observer?.undocumented();
    instruction();
  };
}

/** The first prefix chooses the page. Any more cost a cycle each, and no interrupt comes between them. */
function runPrefixed(cpu: Core, page: readonly Instruction[]): void {
  do {
    const opcode = cpu.fetch8();
    if (opcode !== 0x10 && opcode !== 0x11) {
      page[opcode]();
      return;
    }
  } while (cpu.pc !== cpu.instructionAddress);
  // Memory holds nothing but prefixes, so the chip would read round it for ever.
  haltAndCatchFire(cpu);
}
