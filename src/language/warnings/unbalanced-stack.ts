/** Puts an unbalanced return in the program's terms. */
import type { CodeGraph } from '../flow/code-graph';
import { bytesPushed, registersMoved, sizeOf } from '../flow/stack-effect';
import { findStackSlips, type StackSlip } from '../flow/stack-slips';
import type { Step } from '../flow/step';
import type { Program } from '../program';
import type { Fix, Warning } from './warning';
import { WrittenStep } from './written-step';

/** Registers that one instruction moves, and that nothing on the path moves back. */
interface Unmatched {
  step: Step;
  registers: string[];
}

export function unbalancedStacks(program: Program, graph: CodeGraph): Warning[] {
  return findStackSlips(graph).map((slip) => {
    const { path, excess } = slip;
    const steps = path.map(({ step }) => step);
    const unmatched = unmatchedOn(steps, excess);
    const exit = new WrittenStep(steps[steps.length - 1], program);
    const culprit = new WrittenStep(unmatched?.step ?? slip.culprit, program);
    const { mnemonic } = culprit.step;
    const [names, verb] = unmatched ? listed(unmatched.registers) : [];
    const where = culprit.step === exit.step ? 'here' : `on ${culprit.placeFrom(exit)}`;
    const instruction = /^p..s$/.test(mnemonic)
      ? graph.disassemble(culprit.step).text.toUpperCase()
      : mnemonic.toUpperCase();
    const size = `${Math.abs(excess)} byte${Math.abs(excess) === 1 ? '' : 's'}`;
    const message =
      excess > 0
        ? `This returns with ${size} still on the stack: ` +
          (names
            ? `${names}, pushed ${where}, ${verb} not pulled`
            : `the ${instruction} ${where} is not undone`)
        : `This returns with ${size} too many taken off the stack: ` +
          (names
            ? `${names}, pulled ${where}, ${verb} not pushed`
            : `the ${instruction} ${where} takes more than was pushed`);
    return {
      code: 'unbalanced-stack',
      at: exit.at,
      length: exit.length,
      message: slip.always ? message : `${message} on one path`,
      related: [
        { at: culprit.at, length: culprit.length, message: excess > 0 ? 'pushed here' : 'pulled here' },
      ],
      fix: slip.always && unmatched ? fixFor(slip, unmatched, exit, program) : undefined,
    };
  });
}

function listed(registers: string[]): [names: string, verb: string] {
  const names = registers.map((name) => name.toUpperCase());
  const last = names.pop() ?? '';
  return names.length > 0 ? [`${names.join(', ')} and ${last}`, 'are'] : [last, 'is'];
}

/** Pairs each pulled register with its latest push. Undefined unless one instruction's leftovers are the whole excess. */
function unmatchedOn(steps: Step[], excess: number): Unmatched | undefined {
  const pushes: Unmatched[] = [];
  const pulls: Unmatched[] = [];
  for (const step of steps) {
    const registers = registersMoved(step);
    if ((bytesPushed(step) ?? 0) > 0) {
      pushes.push({ step, registers });
      continue;
    }
    const unpushed = registers.filter((register) => {
      const push = pushes.findLast((each) => each.registers.includes(register));
      if (push) push.registers = push.registers.filter((other) => other !== register);
      return !push;
    });
    pulls.push({ step, registers: unpushed });
  }
  const left = [...pushes, ...pulls].filter(({ registers }) => registers.length > 0);
  const fits = left.length === 1 && (excess > 0 ? pushes : pulls).includes(left[0]);
  return fits && sizeOf(left[0].registers) === Math.abs(excess) ? left[0] : undefined;
}

/** Makes the last pull mirror the push, where the routine ends with that pull or has none for it. */
function fixFor(
  { path, excess }: StackSlip,
  unmatched: Unmatched,
  exit: WrittenStep,
  program: Program,
): Fix | undefined {
  const moves = path.filter(({ step }) => bytesPushed(step) !== 0);
  const push = moves[0].step;
  if (push.mnemonic !== 'pshs' || (excess > 0 && unmatched.step !== push)) return undefined;
  const registers = registersMoved(push);
  const isWhollyLeft = excess === sizeOf(registers) && unmatched.registers.length === registers.length;
  const last = moves[moves.length - 1].step;
  const endsWithPull =
    moves.length === 2 && last.mnemonic === 'puls' && [last, last.next].includes(exit.step);
  if (!endsWithPull && !(isWhollyLeft && exit.step.mnemonic === 'rts')) return undefined;
  const changed = endsWithPull ? new WrittenStep(last, program) : exit;
  if (!changed.isOwnLine || changed.at.file !== exit.at.file) return undefined;
  const list = [...registers, ...(changed.step === exit.step ? ['pc'] : [])].join(',');
  return { title: `Change to PULS ${list.toUpperCase()}`, edit: changed.rewrite('puls', list) };
}
