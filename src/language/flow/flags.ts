/** Which of N, Z, V and C each branch reads, and what is known of them after an instruction. */
import { describeInstruction, FLAG_NAMES } from '../../isa/descriptions';
import type { CodeGraph } from './code-graph';
import { constantLoaded, type Step } from './step';

export type Flag = 'N' | 'Z' | 'V' | 'C';

/** By condition: its flags, the condition that is its opposite, and for a single flag, the value that branches. */
const CONDITIONS: Readonly<Record<string, { flags: Flag[]; opposite: string; takenOn?: number }>> = {
  eq: { flags: ['Z'], opposite: 'ne', takenOn: 1 },
  ne: { flags: ['Z'], opposite: 'eq', takenOn: 0 },
  cs: { flags: ['C'], opposite: 'cc', takenOn: 1 },
  cc: { flags: ['C'], opposite: 'cs', takenOn: 0 },
  mi: { flags: ['N'], opposite: 'pl', takenOn: 1 },
  pl: { flags: ['N'], opposite: 'mi', takenOn: 0 },
  vs: { flags: ['V'], opposite: 'vc', takenOn: 1 },
  vc: { flags: ['V'], opposite: 'vs', takenOn: 0 },
  hi: { flags: ['Z', 'C'], opposite: 'ls' },
  ls: { flags: ['Z', 'C'], opposite: 'hi' },
  ge: { flags: ['N', 'V'], opposite: 'lt' },
  lt: { flags: ['N', 'V'], opposite: 'ge' },
  gt: { flags: ['Z', 'N', 'V'], opposite: 'le' },
  le: { flags: ['Z', 'N', 'V'], opposite: 'gt' },
};

export function conditionOf({ mnemonic }: Step): (typeof CONDITIONS)[string] {
  return CONDITIONS[mnemonic.slice(-2)];
}

/** A number where the flag's value is the same every time. */
export function effectOn(flag: Flag, step: Step, graph: CodeGraph): 'kept' | 'set' | number {
  const { mnemonic, mode } = step;
  const mayNameCc = mode === 'registerList' || mode === 'registerPair' || /cc$|cwai/.test(mnemonic);
  const operand = mayNameCc ? graph.disassemble(step).operand : '';
  const effect = describeInstruction(mnemonic, operand)?.flags[FLAG_NAMES.indexOf(flag)];
  if (effect === '-') return 'kept';
  if (effect === '0' || effect === '1') return Number(effect);
  const value = mnemonic.startsWith('ld') ? constantLoaded(step) : undefined;
  if (value === undefined) return 'set';
  return flag === 'Z' ? Number(value === 0) : value >> (mode === 'immediate8' ? 7 : 15);
}

/** As in `BEQ` then `BNE`, or `CLRA` then `BEQ`: what follows such a branch is no part of its routine. */
export function isAlwaysTaken(branch: Step, graph: CodeGraph): boolean {
  const previous = graph.before(branch);
  if (!previous) return false;
  const { flags, opposite, takenOn } = conditionOf(branch);
  if (previous.control === 'branch') return previous.mnemonic.endsWith(opposite);
  return takenOn !== undefined && effectOn(flags[0], previous, graph) === takenOn;
}
