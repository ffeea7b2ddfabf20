/** What one instruction does to S. */
import { indexedForms } from '../../isa/indexed-forms';
import { accessSize } from '../../isa/operand-use';
import { pairCodes, stackedBytes, stackedRegisters } from '../../isa/register-codes';
import { PC_BIT, type Step } from './step';

const PSHS_OPCODE = 0x34;
/** In the postbyte of PSHU and PULU. */
const S_BIT = 0x40;
const S_CODE = pairCodes.get('s');
const AUTO_STEPS = new Map([
  [indexedForms.decrement1, 1],
  [indexedForms.decrement2, 2],
  [indexedForms.increment1, -1],
  [indexedForms.increment2, -2],
]);

/** Bytes pushed, or if negative pulled, apart from a call's or return's own. Undefined where S could be anything. */
export function bytesPushed(step: Step): number | undefined {
  const { mnemonic, operand, indexed, patched } = step;
  switch (mnemonic) {
    case 'pshs':
      return patched ? undefined : stackedBytes(operand);
    case 'puls':
      return patched ? undefined : -stackedBytes(operand & ~PC_BIT);
    case 'leas': {
      const offset = patched ? undefined : offsetFromS(step);
      return offset === undefined || indexed?.indirect ? undefined : -offset;
    }
    case 'lds':
      return undefined;
    case 'pulu':
      return operand & S_BIT ? undefined : 0;
    case 'tfr':
      return (operand & 15) === S_CODE ? undefined : 0;
    case 'exg':
      return (operand & 15) === S_CODE || operand >> 4 === S_CODE ? undefined : 0;
    default:
      return indexed?.register === 's' ? (AUTO_STEPS.get(indexed.form) ?? 0) : 0;
  }
}

/** For `n,s` and `,s`. */
function offsetFromS({ indexed, operand }: Step): number | undefined {
  if (indexed?.register !== 's') return undefined;
  return indexed.form.syntax === 'n,R' || indexed.form === indexedForms.noOffset ? operand : undefined;
}

/** Whether it reads or writes either byte of the word that is `depth` bytes down the stack. */
export function touchesWord(step: Step, depth: number): boolean {
  const offset = offsetFromS(step);
  if (offset === undefined) return false;
  const size = step.indexed?.indirect ? 2 : accessSize(step.mnemonic);
  return size > 0 && offset < depth + 2 && offset + size > depth;
}

/** Whether it gives the program another way to reach the stack. */
export function copiesS({ mnemonic, operand, indexed }: Step): boolean {
  if (mnemonic === 'tfr') return operand >> 4 === S_CODE;
  return indexed?.register === 's' && mnemonic !== 'leas' && mnemonic.startsWith('lea');
}

/** Those that go on or come off the S stack, from the top down, leaving out a return's PC. */
export function registersMoved(step: Step): string[] {
  const { mnemonic, operand, control } = step;
  if (mnemonic === 'pshs' || mnemonic === 'puls') {
    const listed = control === 'return' ? operand & ~PC_BIT : operand;
    return stackedRegisters(PSHS_OPCODE).filter((_, bit) => listed & (1 << bit));
  }
  const register = /^(?:ld|st)(.)$/.exec(mnemonic)?.[1];
  if (!register || !bytesPushed(step)) return [];
  return register === 'd' ? ['a', 'b'] : [register];
}

export function sizeOf(registers: readonly string[]): number {
  return registers.reduce((size, name) => size + (/^(?:[xyus]|pc)$/.test(name) ? 2 : 1), 0);
}
