/** Tells a push that was forgotten from one that is an address for the return to go to. */
import type { CodeGraph } from './code-graph';
import { ROM_START } from './routines';
import { registersMoved, sizeOf, touchesWord } from './stack-effect';
import { constantLoaded, RETURN_SIZE, type Step } from './step';
import { depthAfter, isBalanced, leadsTo, type Visit } from './visit';

/** What a register held when it was pushed. A `saved` or `passed` value is the caller's; it has just worked out the second. */
type Holding = 'saved' | 'passed' | 'code' | 'data' | 'unknown';

/** CC and PC. */
const LEAST_FRAME = 3;
const TEXT_SCREEN = { start: 0x400, end: 0x600 };

/** `push` is the one whose bytes are on top at the return that ends the path. */
export function isLeftBehind(push: Visit, path: Visit[], graph: CodeGraph): boolean {
  const last = path[path.length - 1];
  const excess = depthAfter(last);
  const [before, since] = [path.slice(0, path.indexOf(push)), path.slice(path.indexOf(push) + 1, -1)];
  // A callee that cannot be followed may have taken it, unless another way on from there still pulls it.
  if (last.doubt && since.includes(last.doubt) && !leadsTo(last.doubt, isBalanced)) return false;

  const listed = registersMoved(push.step);
  const pulled = depthAfter(push) - excess;
  const left = listed.filter((_, place) => sizeOf(listed.slice(0, place)) >= pulled);
  const top = sizeOf(left) === excess - push.depth ? left[0] : undefined;
  const holding = (register: string): Holding => holdingOf(register, before, path[0].step, graph);
  if (last.step.mnemonic === 'rti') {
    // A frame may be built by hand, with CC on top.
    if (top === 'cc' || graph.isCalled(path[0].step)) return false;
    return excess < LEAST_FRAME || !top || sizeOf([top]) > 1 || holding(top) === 'saved';
  }
  if (excess < RETURN_SIZE) return true;

  const pulledElsewhere = leadsTo(push, isBalanced);
  const isStoredTo = since.some(
    ({ step, depth }) => step.mnemonic.startsWith('st') && touchesWord(step, depth - excess),
  );
  if (listed.length === 0) return !isStoredTo || excess - push.depth > RETURN_SIZE || pulledElsewhere;
  if (!top) return true;
  if (isStoredTo) return pulledElsewhere;
  const isSplit = sizeOf([top]) === 1 && left.length > 1 && left[1] !== 'b';
  if (top === 'cc' || top === 'dp' || isSplit) return true;

  const held = holding(top);
  if (top === 'pc' || held === 'code') return false;
  const isOneWord = pulled === 0 && sizeOf(left) <= RETURN_SIZE;
  // PSHS X then RTS is a jump to X.
  if (isOneWord && since.length === 0 && last.step.mnemonic === 'rts' && sizeOf(left) === RETURN_SIZE)
    return false;
  const isReused = since.some(({ step }) => mayChange(step, top, graph));
  if (held === 'passed') return isReused || !isOneWord || pulledElsewhere;
  if (held !== 'unknown') return true;
  return (pulledElsewhere && isReused) || (!isOneWord && listed.some((other) => holding(other) === 'saved'));
}

function mayChange(step: Step, register: string, graph: CodeGraph): boolean {
  return step.control === 'call' || graph.writes(step, register);
}

function holdingOf(register: string, before: Visit[], entry: Step, graph: CodeGraph): Holding {
  const writer = before.findLast(({ step }) => mayChange(step, register, graph));
  if (writer) return loadedBy(writer.step, graph);
  const passed = graph.arrivalsAt(entry).flatMap((call) => {
    const load = graph.lastWriter(call, register);
    return load ? loadedBy(load, graph) : [];
  });
  if (passed.includes('code')) return 'code';
  return passed.includes('unknown') ? 'passed' : 'saved';
}

function loadedBy(step: Step, graph: CodeGraph): Holding {
  const value = step.mode === 'immediate8' ? undefined : constantLoaded(step);
  if (value === undefined) return 'unknown';
  const placement = graph.placementAt(value);
  if (placement) return placement.kind === 'code' ? 'code' : 'data';
  if (value >= ROM_START) return 'code';
  return value < 0x100 || (value >= TEXT_SCREEN.start && value <= TEXT_SCREEN.end) ? 'data' : 'unknown';
}
