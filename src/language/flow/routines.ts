/** Follows every path from each routine's entry, counting the bytes on the stack. */
import { indexedForms } from '../../isa/indexed-forms';
import type { CodeGraph } from './code-graph';
import { isAlwaysTaken } from './flags';
import { bytesPushed } from './stack-effect';
import type { Step } from './step';
import { depthAfter, movesReturn, type Visit, visitOf } from './visit';

/** What a caller can count on: that it comes back with the stack as it was, that it probably does, or nothing. */
type Outcome = 'returns' | 'unsure' | 'lost';

export interface Routine {
  entry: Step;
  /** The entry's comes first. */
  visits: Visit[];
  byStep: Map<Step, Visit[]>;
  outcome: Outcome;
}

/** A loop that pushes would go on making new ones. */
const MOST_DEPTHS = 4;
const MOST_NESTED_CALLS = 100;
/** For the whole program, so that tangled code cannot hold up typing. */
const VISITS_PER_STEP = 8;
const LEAST_VISITS = 5000;
export const ROM_START = 0x8000;

export class Routines {
  readonly byEntry = new Map<Step, Routine>();
  /** Some jump goes to an unknown place with bytes on the stack, which the code there may pull. */
  jumpsWithBytes = false;
  private nesting = 0;
  private visitsLeft: number;

  constructor(private readonly graph: CodeGraph) {
    this.visitsLeft = LEAST_VISITS + VISITS_PER_STEP * graph.steps.length;
    for (const step of graph.steps)
      if (step === graph.start || graph.isCalled(step) || this.isOrphan(step)) this.outcomeOf(step);
  }

  /** Such as an interrupt handler, which only its own loops may lead to. */
  private isOrphan(step: Step): boolean {
    const { graph } = this;
    const previous = graph.before(step);
    if (previous && previous.control !== 'jump' && previous.control !== 'return') return false;
    return !graph.isReached(step) || graph.isPointedAt(step);
  }

  private outcomeOf(entry: Step): Outcome {
    const known = this.byEntry.get(entry);
    if (known) return known.outcome;
    if (this.nesting >= MOST_NESTED_CALLS) return 'unsure';
    // A recursive call finds this outcome.
    const routine: Routine = { entry, visits: [], byStep: new Map(), outcome: 'unsure' };
    this.byEntry.set(entry, routine);
    this.nesting++;
    routine.outcome = this.explore(routine);
    this.nesting--;
    return routine.outcome;
  }

  private explore(routine: Routine): Outcome {
    const { visits, byStep, entry } = routine;
    const first = visitOf(entry, 0, undefined);
    visits.push(first);
    byStep.set(entry, [first]);
    const outcomes = new Set<Outcome>();
    // The list grows as it is read.
    for (const visit of visits) {
      const outcome = this.advance(visit, routine);
      if (outcome) outcomes.add(outcome);
    }
    if (outcomes.has('lost') || outcomes.size === 0) return 'lost';
    return outcomes.has('unsure') ? 'unsure' : 'returns';
  }

  /** Adds the visits that follow one. Where a path ends, gives what that means for the caller. */
  private advance(visit: Visit, routine: Routine): Outcome | undefined {
    const { step } = visit;
    const pushed = step.doubtful ? undefined : bytesPushed(step);
    if (pushed === undefined) return lose(visit);
    const depth = visit.depth + pushed;
    switch (step.control) {
      case 'next':
        return this.go(visit, step.next, depth, routine);
      case 'branch': {
        const taken = this.go(visit, step.target, depth, routine);
        return isAlwaysTaken(step, this.graph) ? taken : (this.go(visit, step.next, depth, routine) ?? taken);
      }
      case 'jump':
        if (step.target) return this.go(visit, step.target, depth, routine);

        return this.leave(visit, depth);
      case 'call':
        return this.call(visit, depth, routine);
      case 'return':
        visit.end = 'return';
        if (movesReturn(visit)) return 'lost';
        // One that drops its return address does not come back to the caller at all.
        if (depth < 0) return undefined;
        return depth === 0 ? 'returns' : 'unsure';
    }
  }

  /** For a jump to an unknown place. One into the ROM is a call and a return in one. */
  private leave(visit: Visit, depth: number): Outcome {
    this.jumpsWithBytes ||= depth > 0;
    const outcome = lose(visit);
    return outcome === 'unsure' && depth === 0 && this.entersRom(visit.step) ? 'returns' : outcome;
  }

  private call(visit: Visit, depth: number, routine: Routine): Outcome | undefined {
    const { step } = visit;
    const { target, next } = step;
    const outcome = target ? this.outcomeOf(target) : this.entersRom(step) ? 'returns' : 'unsure';
    // A call that stands just before another routine may be one that never comes back, as to an error handler.
    const mayBeLast = depth !== 0 && next && (!target || outcome !== 'returns') && this.graph.isCalled(next);
    if (outcome === 'lost' || mayBeLast) return lose(visit);
    return this.go(visit, next, depth, routine, outcome === 'unsure');
  }

  private entersRom({ address, indexed, operand, patched }: Step): boolean {
    const named = indexed?.form === indexedForms.extended ? operand : address;
    return !patched && named !== undefined && named >= ROM_START && this.graph.isOutside(named);
  }

  private go(
    from: Visit,
    step: Step | undefined,
    depth: number,
    { visits, byStep }: Routine,
    unsure = false,
  ): Outcome | undefined {
    if (!step) return lose(from);
    const earlier = byStep.get(step);
    let visit = earlier?.find((other) => other.depth === depth);
    if (!visit) {
      if (earlier?.length === MOST_DEPTHS)
        return lose(from, earlier.every((other) => other.depth < depth) ? 'deeper' : 'lost');
      if (this.visitsLeft-- <= 0) return lose(from);
      visit = visitOf(step, depth, from, unsure);
      visits.push(visit);
      if (earlier) earlier.push(visit);
      else byStep.set(step, [visit]);
    }
    from.onward.push(visit);
    return undefined;
  }
}

function lose(visit: Visit, end: 'lost' | 'deeper' = 'lost'): Outcome {
  if (visit.end !== 'lost') visit.end = end;
  return visit.touchedReturn || Math.min(visit.lowest, depthAfter(visit)) < 0 ? 'lost' : 'unsure';
}
