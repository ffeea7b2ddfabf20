/** Puts a branch on a flag that was left alone in the program's terms. */
import type { CodeGraph } from '../flow/code-graph';
import { findFlagSlips, type FlagSlip } from '../flow/flag-slips';
import type { Program } from '../program';
import type { Fix, Warning } from './warning';
import { WrittenStep } from './written-step';

export function staleFlags(program: Program, graph: CodeGraph): Warning[] {
  return findFlagSlips(graph).map((slip) => {
    const [branch, previous] = [slip.branch, slip.previous].map((step) => new WrittenStep(step, program));
    const name = (branch.isOwnLine ? branch.parts.keyword : slip.branch.mnemonic).toUpperCase();
    const isEditable = previous.isOwnLine && previous.at.file === branch.at.file;
    return {
      code: 'stale-flag',
      at: branch.at,
      length: branch.length,
      message: `${name} tests ${slip.flag}, which the ${slip.previous.mnemonic.toUpperCase()} before it leaves as it was`,
      fix: isEditable ? fixFor(slip, previous, graph) : undefined,
    };
  });
}

function fixFor(
  { branch, previous, flag }: FlagSlip,
  written: WrittenStep,
  graph: CodeGraph,
): Fix | undefined {
  const { mnemonic } = previous;
  const title = (verb: string, ...words: string[]): string =>
    `${verb} ${words.join(' ').trim().toUpperCase()}`;
  if (flag === 'C') {
    if (!/^(?:inc|dec)[ab]$/.test(mnemonic)) return undefined;
    const other = (mnemonic.startsWith('inc') ? 'add' : 'sub') + mnemonic.slice(-1);
    return { title: title('Change to', other, '#1'), edit: written.rewrite(other, '#1') };
  }
  const register = registerChanged(mnemonic, graph.disassemble(previous).operand);
  if (!register || branch.mnemonic.endsWith('vs') || branch.mnemonic.endsWith('vc')) return undefined;
  const [test, operand] = /[ab]/.test(register) ? [`tst${register}`, ''] : [`cmp${register}`, '#0'];
  return { title: title('Add', test, operand), edit: written.append(test, operand) };
}

/** The one register that the branch can have been meant to test. */
function registerChanged(mnemonic: string, operand: string): string | undefined {
  if (mnemonic.startsWith('lea')) return mnemonic.slice(-1);
  const register = mnemonic === 'tfr' ? operand.split(',')[1] : mnemonic.startsWith('pul') ? operand : '';
  return /^(?:[abdxyu]|a,b)$/.test(register) ? register.replace('a,b', 'd') : undefined;
}
