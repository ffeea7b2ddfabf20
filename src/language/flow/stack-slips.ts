/** Tells a return that is unbalanced by mistake from the many that are so on purpose. */
import { groupBy } from '../../base/group-by';
import type { CodeGraph } from './code-graph';
import { depthAfter, movesReturn, ROM_START, type Routine, Routines, type Visit } from './routines';
import { bytesPushed, registersMoved, sizeOf, touchesWord } from './stack-effect';
import { constantLoaded, type Step } from './step';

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

/** What a register held when it was pushed. */
type Holding = "the caller's" | 'code' | 'data' | 'unknown';

const RETURN_SIZE = 2;
/** CC and PC. */
const LEAST_FRAME = 3;
/** Beyond it, the search through callers could be long. */
const MOST_UNWOUND = 8;

export function findStackSlips(graph: CodeGraph): StackSlip[] {
  return new StackJudge(graph).slips();
}

class StackJudge {
  private readonly routines: Routines;

  constructor(private readonly graph: CodeGraph) {
    this.routines = new Routines(graph);
  }

  slips(): StackSlip[] {
    const all = [...this.routines.byEntry.values()];
    const found = all.flatMap((routine) =>
      routine.visits.some(isUnbalanced)
        ? sureVisits(routine)
            .filter(isUnbalanced)
            .flatMap((visit) => this.judge(visit, routine) ?? [])
        : [],
    );
    return [...groupBy(found, ({ path }) => path[path.length - 1].step)].map(([step, [slip]]) => ({
      ...slip,
      always: all.every(({ byStep }) =>
        (byStep.get(step) ?? []).every((at) => depthAfter(at) === slip.excess),
      ),
    }));
  }

  private judge(last: Visit, routine: Routine): Omit<StackSlip, 'always'> | undefined {
    if (last.step.mnemonic === 'rti' ? last.lowest < 0 && movesReturn(last) : movesReturn(last))
      return undefined;
    const path: Visit[] = [];
    for (let visit: Visit | undefined = last; visit; visit = visit.from) path.push(visit);
    path.reverse();
    const excess = depthAfter(last);
    const index = excess > 0 ? pushOfByte(path, excess) : path.findIndex((visit) => depthAfter(visit) < 0);
    const isSlip =
      excess > 0 ? this.isLeftBehind(path, index, routine) : this.isPullTooMany(path[index], last, routine);
    return isSlip ? { path, excess, culprit: path[index].step } : undefined;
  }

  private isLeftBehind(path: Visit[], index: number, routine: Routine): boolean {
    const [push, last] = [path[index], path[path.length - 1]];
    const excess = depthAfter(last);
    const pulledElsewhere = leadsTo(push, isBalanced);
    if (last.unsure && !pulledElsewhere) return false;

    const listed = registersMoved(push.step);
    const pulled = depthAfter(push) - excess;
    const left = listed.filter((_, place) => sizeOf(listed.slice(0, place)) >= pulled);
    const isWhole = sizeOf(left) === excess - push.depth;
    const holding = (register: string): Holding => this.holding(path.slice(0, index), register, routine);
    if (last.step.mnemonic === 'rti') {
      // A frame may be built by hand, with CC on top.
      const top = isWhole ? left[0] : undefined;
      if (top === 'cc' || this.graph.isCalled(routine.entry)) return false;
      return excess < LEAST_FRAME || !top || sizeOf([top]) > 1 || holding(top) === "the caller's";
    }
    if (excess < RETURN_SIZE) return true;

    // The rest is about whether the word on top is an address to go to.
    const since = path.slice(index + 1);
    const isStoredTo = since.some(
      ({ step, depth }) => step.mnemonic.startsWith('st') && touchesWord(step, depth - excess),
    );
    if (listed.length === 0) return !isStoredTo || excess - push.depth > RETURN_SIZE || pulledElsewhere;
    if (!isWhole) return true;
    if (isStoredTo) return pulledElsewhere;
    const [top] = left;
    if (top === 'cc' || top === 'dp') return true;
    const held = holding(top);
    if (top === 'pc' || held === 'code') return false;
    if (sizeOf([top]) === 1 && left.length > 1 && left[1] !== 'b') return true;
    if (held === 'unknown') {
      const savesOthers =
        left.some((other) => holding(other) === "the caller's") && sizeOf(left) > RETURN_SIZE;
      return savesOthers || (pulledElsewhere && since.some(({ step }) => this.mayChange(step, top)));
    }
    // PSHS X then RTS is a jump to X.
    return held === 'data' || since.length > 1 || pulled > 0 || sizeOf(left) > RETURN_SIZE;
  }

  private mayChange(step: Step, register: string): boolean {
    return step.control === 'call' || this.graph.writes(step, register);
  }

  private holding(before: Visit[], register: string, { entry }: Routine): Holding {
    const { graph } = this;
    const writer = before.findLast(({ step }) => this.mayChange(step, register));
    if (writer) return this.loadedBy(writer.step);
    const passesCode = graph.arrivalsAt(entry).some((call) => {
      const load = graph.lastWriter(call, register);
      return load && this.loadedBy(load) === 'code';
    });
    return passesCode ? 'code' : "the caller's";
  }

  private loadedBy(step: Step): Holding {
    const value = step.mode === 'immediate8' ? undefined : constantLoaded(step);
    if (value === undefined) return 'unknown';
    const placement = this.graph.placementAt(value);
    if (placement) return placement.kind === 'code' ? 'code' : 'data';
    return value >= ROM_START ? 'code' : 'unknown';
  }

  private isPullTooMany(pull: Visit, last: Visit, routine: Routine): boolean {
    const { entry, byStep, visits } = routine;
    if (last.unsure) return false;
    const isInterrupt = last.step.mnemonic === 'rti';
    const isCalled = this.graph.isCalled(entry);
    // Its entry is known, so that what lies under its own bytes is known too.
    const isPlain = isCalled || entry === this.graph.start;
    if (isPlain && !isInterrupt && !this.canUnwind(entry, -depthAfter(last))) return true;
    if (pull.step.mnemonic !== 'puls') return false;
    const matchesPushElsewhere = byStep.get(pull.step)?.some((other) => depthAfter(other) === 0) ?? false;
    if (matchesPushElsewhere) return true;
    if (!isPlain && !isInterrupt && this.routines.jumpsWithBytes) return false;
    return pull.depth > 0 && !visits.some(isBalanced);
  }

  /** Whether dropping this many bytes, from the routine's return address down, can uncover another. */
  private canUnwind(entry: Step, bytes: number): boolean {
    if (bytes < RETURN_SIZE) return bytes === 0;
    const calls = this.graph.arrivalsAt(entry);
    if (calls.length === 0 || this.graph.isPointedAt(entry)) return true;
    return calls.some((call) => {
      const callers = [...this.routines.byEntry.values()].filter(({ byStep }) => byStep.has(call));
      if (call.control !== 'call' || callers.length === 0 || bytes > MOST_UNWOUND) return true;
      return callers.some((caller) =>
        caller.byStep.get(call)?.some(({ depth, unsure }) => {
          const rest = bytes - RETURN_SIZE - depth;
          return (
            unsure ||
            depth < 0 ||
            rest <= -RETURN_SIZE ||
            bytes === RETURN_SIZE ||
            this.canUnwind(caller.entry, rest)
          );
        }),
      );
    });
  }
}

function isBalanced(visit: Visit): boolean {
  return visit.end === 'return' && depthAfter(visit) === 0;
}

function isUnbalanced(visit: Visit): boolean {
  return visit.end === 'return' && depthAfter(visit) !== 0;
}

/** The place in a path of the push that put the byte at this depth there. */
function pushOfByte(path: Visit[], depth: number): number {
  return path.findLastIndex((visit) => visit.depth < depth && (bytesPushed(visit.step) ?? 0) > 0);
}

function leadsTo(start: Visit, isGoal: (visit: Visit) => boolean): boolean {
  const reached = new Set([start]);
  for (const visit of reached) {
    if (isGoal(visit)) return true;
    for (const next of visit.onward) reached.add(next);
  }
  return false;
}

/**
 * A branch that is met at several depths may go by the depth, as when one loop pushes and another pulls, or a push
 * and its pull have the same condition. If it has a way that could end well, what lies beyond it proves nothing.
 */
function sureVisits({ visits, byStep }: Routine): Visit[] {
  const mayEndWell = (visit: Visit): boolean => visit.end === 'lost' || isBalanced(visit);
  const reached = new Set(visits.slice(0, 1));
  for (const visit of reached) {
    const mayGoByDepth = visit.step.control === 'branch' && (byStep.get(visit.step)?.length ?? 0) > 1;
    if (mayGoByDepth && leadsTo(visit, mayEndWell)) continue;
    for (const next of visit.onward) reached.add(next);
  }
  return [...reached];
}
