import { bytesPushed, copiesS, touchesWord } from './stack-effect';
import type { Step } from './step';

/** An instruction as one path comes to it. Paths that come with the same depth share the first one's visit. */
export interface Visit {
  step: Step;
  /** Bytes pushed since the entry, before this instruction. */
  depth: number;
  /** The least that the depth has been. Below zero, the return address has been pulled. */
  lowest: number;
  /** The last visit on the way at which the stack may have been changed unseen. */
  doubt: Visit | undefined;
  /** The return address has been read or written where it lies. */
  touchedReturn: boolean;
  from: Visit | undefined;
  onward: Visit[];
  /** `lost` where the path cannot be followed, and `deeper` where it would only go on pushing. */
  end: 'return' | 'lost' | 'deeper' | undefined;
}

export function visitOf(step: Step, depth: number, from: Visit | undefined, unsure = false): Visit {
  return {
    step,
    depth,
    lowest: Math.min(from?.lowest ?? 0, depth),
    doubt: from && (unsure || copiesS(from.step) ? from : from.doubt),
    touchedReturn: from?.touchedReturn === true || touchesWord(step, depth),
    from,
    onward: [],
    end: undefined,
  };
}

export function depthAfter({ step, depth }: Visit): number {
  return depth + (bytesPushed(step) ?? 0);
}

/** Whether the routine deals with its own return address, as for data after the call or arguments that it clears. */
export function movesReturn(visit: Visit): boolean {
  return visit.touchedReturn || (visit.lowest < 0 && depthAfter(visit) > visit.lowest);
}

export function isBalanced(visit: Visit): boolean {
  return visit.end === 'return' && depthAfter(visit) === 0;
}

/** From the routine's entry. */
export function pathTo(last: Visit): Visit[] {
  const path: Visit[] = [];
  for (let visit: Visit | undefined = last; visit; visit = visit.from) path.push(visit);
  return path.reverse();
}

export function leadsTo(start: Visit, isGoal: (visit: Visit) => boolean): boolean {
  const reached = new Set([start]);
  for (const visit of reached) {
    if (isGoal(visit)) return true;
    for (const next of visit.onward) reached.add(next);
  }
  return false;
}
