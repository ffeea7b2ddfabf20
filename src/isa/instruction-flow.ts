import type { Disassembly } from './disassemble';

/** A `fork` is a conditional branch, and a `jump` is any way but a branch, a call or a return to load PC. */
export type InstructionFlow = 'onward' | 'fork' | 'branch' | 'jump' | 'call' | 'return';

export function flowOf({ mnemonic, operand, instruction, text }: Disassembly): InstructionFlow {
  if (/^(?:jsr|l?bsr|swi.?)$/.test(mnemonic)) return 'call';
  if (/^(?:rts|rti|puls .*pc)$/.test(text)) return 'return';
  if (
    mnemonic === 'jmp' ||
    /^(?:pulu|tfr) .*pc$/.test(text) ||
    (mnemonic === 'exg' && operand.includes('pc'))
  )
    return 'jump';
  if (!instruction?.mode.startsWith('relative') || mnemonic.endsWith('brn')) return 'onward';
  return mnemonic.endsWith('bra') ? 'branch' : 'fork';
}

/** It never goes on to the next. A routine that is entered by EXG comes back by it. */
export function isDeadEnd(decoded: Disassembly): boolean {
  return ['branch', 'jump', 'return'].includes(flowOf(decoded)) && decoded.mnemonic !== 'exg';
}

/** The address that the operand itself gives, with no pointer or index register in between. */
export function namedAddress({ target, operand }: Disassembly): number | undefined {
  return operand.startsWith('[') ? undefined : target;
}

export function namesItsAddress(decoded: Disassembly): boolean {
  return decoded.instruction?.mode === 'direct' || namedAddress(decoded) !== undefined;
}

/** `PULS A,X` or `JMP table`: capitals for all but labels. */
export function quoted({ mnemonic, operand, target }: Disassembly): string {
  return `${mnemonic.toUpperCase()} ${target === undefined ? operand.toUpperCase() : operand}`.trimEnd();
}
