/** Tells a return that is unbalanced by mistake from the many that are so on purpose. */
import type { CodeGraph } from './code-graph';
import { isLeftBehind } from './left-behind';
import { type Routine, Routines } from './routines';
import type { Step } from './step';
import { Unwinding } from './unwinding';
import { depthAfter, isBalanced, leadsTo, movesReturn, pathTo, type Visit } from './visit';

export interface StackSlip {
  /** From the routine's entry to the return. */
  path: Visit[];
  /** Bytes left on the stack, or if negative, pulled beyond those pushed. */
  excess: number;
  /** The push that is left on top, or the pull that reaches the return address. */
  culprit: Step;
  /** Every known path comes to the return with this excess. */
  always: boolean;
}

export function findStackSlips(graph: CodeGraph): StackSlip[] {
  const routines = new Routines(graph);
  const all = [...routines.byEntry.values()];
  const unwinding = new Unwinding(graph, routines);
  const slips = new Map<Step, StackSlip>();
  for (const routine of all.filter(({ visits }) => visits.some(isUnbalanced))) {
    for (const last of sureVisits(routine).filter(isUnbalanced)) {
      const { step } = last;
      // A handler may well edit the CC in its frame.
      if (slips.has(step) || (movesReturn(last) && (step.mnemonic !== 'rti' || last.lowest < 0))) continue;
      const path = pathTo(last);
      const excess = depthAfter(last);
      const culprit =
        excess > 0
          ? path.findLast((visit) => visit.depth < excess && depthAfter(visit) >= excess)
          : path.find((visit) => depthAfter(visit) < 0);
      if (!culprit) continue;
      const isSlip =
        excess > 0 ? isLeftBehind(culprit, path, graph) : unwinding.isPullTooMany(culprit, last, routine);
      if (!isSlip) continue;
      const always = all.every(
        ({ byStep }) => byStep.get(step)?.every((at) => depthAfter(at) === excess) ?? true,
      );
      slips.set(step, { path, excess, culprit: culprit.step, always });
    }
  }
  return [...slips.values()];
}

function isUnbalanced(visit: Visit): boolean {
  return visit.end === 'return' && depthAfter(visit) !== 0;
}

/**
 * A branch that is met at several depths may go by the depth, as when one loop pushes and another pulls, or a push
 * and its pull have the same condition. If it has a way that could end well, what lies beyond it proves nothing.
 */
function sureVisits({ visits, byStep }: Routine): Visit[] {
  const keepsPushing = visits.some(({ end }) => end === 'deeper');
  const mayEndWell = (visit: Visit): boolean =>
    visit.end === 'lost' || isBalanced(visit) || (keepsPushing && depthAfter(visit) < 0);
  const reached = new Set(visits.slice(0, 1));
  for (const visit of reached) {
    const mayGoByDepth = visit.step.control === 'branch' && (byStep.get(visit.step)?.length ?? 0) > 1;
    if (mayGoByDepth && leadsTo(visit, mayEndWell)) continue;
    for (const next of visit.onward) reached.add(next);
  }
  return [...reached];
}
