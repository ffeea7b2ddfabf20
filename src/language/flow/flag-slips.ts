/** Finds branches on a flag that the instruction before leaves alone, and that nothing earlier set for them. */
import type { CodeGraph } from './code-graph';
import { conditionOf, effectOn, type Flag } from './flags';
import { constantLoaded, goesOn, type Step } from './step';

export interface FlagSlip {
  branch: Step;
  previous: Step;
  flag: Flag;
}

/** Where a flag comes from on one path. */
type Origin =
  | { kind: 'nowhere'; step: Step }
  /** An instruction that always leaves it so, or a branch on it that has been passed. */
  | { kind: 'constant' | 'tested'; value: number; step: Step }
  | { kind: 'computed'; step: Step }
  | { kind: 'unknown' };

/** Those that give a register a new value, and so look as if they would set the flags for it. */
const SEEMS_TO_SET = /^(?:lea.|pul.|tfr|exg|abx|mul|(?:inc|dec|tst)[ab]?|ld.|(?:and|or|eor|bit)[ab])$/;
/** Those whose flags are as likely to be the point as their result. */
const SETS_ON_PURPOSE = /^(?:cmp|tst|bit|dec|sub|and|or|cwai|com|pul|tfr|exg)/;
const MOST_STEPS_BACK = 100;

export function findFlagSlips(graph: CodeGraph): FlagSlip[] {
  return graph.steps.flatMap((branch) => {
    const previous = branch.control === 'branch' ? graph.before(branch) : undefined;
    if (previous?.control !== 'next' || !SEEMS_TO_SET.test(previous.mnemonic)) return [];
    const kept = conditionOf(branch).flags.filter((flag) => effectOn(flag, previous, graph) === 'kept');
    if (kept.length === 0 || branch.doubtful || previous.doubtful || previous.patched) return [];
    if (graph.arrivalsAt(branch).length > 0 || graph.isPointedAt(branch)) return [];
    const slip = { branch, previous, flag: kept[0] };
    return isSlip(slip, graph) ? slip : [];
  });
}

function isSlip(slip: FlagSlip, graph: CodeGraph): boolean {
  const { branch, previous, flag } = slip;
  const { takenOn } = conditionOf(branch);
  const loop = loopEndedBy(branch);
  const isStuck = loop?.every((step) => step.control === 'next' && effectOn(flag, step, graph) === 'kept');
  // BHI after DECA works as BNE, so long as C is clear.
  const needsOnlyZ = takenOn === undefined && flag === 'C';
  if (isStuck && !needsOnlyZ) return true;
  const origins = originsOf(flag, previous, graph);
  const isCompared = takenOn === undefined && origins.some(({ kind }) => kind === 'tested');
  if (
    !isCompared &&
    !origins.some(isTest) &&
    countsDown(slip, loop ?? loopLeftBy(branch, previous), origins, graph)
  )
    return true;

  const values = new Set<number>();
  for (const origin of origins) {
    if (origin.kind === 'nowhere' && mayPassOnFlags(previous, origin.step, graph)) return false;
    if (origin.kind === 'nowhere') continue;
    if (origin.kind === 'computed' || origin.kind === 'unknown' || needsOnlyZ) return false;
    if (origin.kind === 'constant' && (isTest(origin) || isCopied(origin.step, previous, graph)))
      return false;
    // The second of BEQ and BNE may stand for BRA, and BHI after BNE goes by the same comparison.
    if (origin.kind === 'tested' && (isCompared || origin.value === takenOn)) return false;
    values.add(origin.value);
  }
  // Paths that bring different values are passing a result.
  return origins.length > 0 && values.size <= 1;
}

/** A routine with no known caller may take a flag as an argument, and get ready before it looks. */
function mayPassOnFlags({ mnemonic }: Step, entry: Step, graph: CodeGraph): boolean {
  return mnemonic === 'leas' || (entry !== graph.start && /^(?:ld|and|or|eor|bit|tst)/.test(mnemonic));
}

function isTest(origin: Origin): boolean {
  if (origin.kind !== 'computed' && origin.kind !== 'constant') return false;
  const { mnemonic, operand } = origin.step;
  if (mnemonic.startsWith('ld')) return origin.kind === 'computed';
  return SETS_ON_PURPOSE.test(mnemonic) || (mnemonic.startsWith('lea') && operand < 0);
}

/** After `CLRA` and `TFR A,B`, the flags are right for B. */
function isCopied(setter: Step, transfer: Step, graph: CodeGraph): boolean {
  if (transfer.mode !== 'registerPair' || graph.before(transfer) !== setter) return false;
  return graph.writes(setter, graph.disassemble(transfer).operand.split(',')[0]);
}

/** The instructions from a backward branch's target up to it. */
function loopEndedBy(branch: Step): Step[] | undefined {
  const body: Step[] = [];
  for (let step = branch.target; step && body.length < MOST_STEPS_BACK; step = step.next) {
    if (step === branch) return body;
    if (step.doubtful) return undefined;
    body.push(step);
  }
  return undefined;
}

/** The loop that a forward branch is a way out of. */
function loopLeftBy(branch: Step, previous: Step): Step[] | undefined {
  let step = branch.next;
  for (let count = 0; step && step !== branch.target && count < MOST_STEPS_BACK; count++, step = step.next) {
    const loop = step.control === 'jump' ? loopEndedBy(step) : undefined;
    if (loop?.includes(previous)) return loop;
  }
  return undefined;
}

/** A register that the loop does nothing with but take one from. */
function countsDown(
  { previous }: FlagSlip,
  loop: Step[] | undefined,
  origins: Origin[],
  graph: CodeGraph,
): boolean {
  const { mnemonic, operand, indexed } = previous;
  const register = indexed?.register;
  if (!loop || !register || mnemonic !== `lea${register}` || operand !== -1) return false;
  const named = new RegExp(`^(?:ld|st|cmp|lea|psh|pul)${register} |\\b${register}\\b`);
  if (loop.some((step) => step !== previous && named.test(graph.disassemble(step).text))) return false;
  // A call may use it, and give a result in the flags; not so one that has just been given a number.
  const load = graph.lastWriter(loop[0], register);
  return origins.every(({ kind }) => kind !== 'unknown') || load?.mnemonic === `ld${register}`;
}

function originsOf(flag: Flag, last: Step, graph: CodeGraph): Origin[] {
  const origins: Origin[] = [];
  const keeping = new Set([last]);
  const consider = (step: Step, taken: boolean): void => {
    const origin = originAt(flag, step, taken, graph);
    if (origin) origins.push(origin);
    else keeping.add(step);
  };
  for (const step of keeping) {
    const previous = graph.before(step);
    const mayComeFromAnywhere =
      step !== graph.start &&
      (graph.isPointedAt(step) ||
        (!previous && graph.placementAt(step.placement.address - 1) && !graph.isCalled(step)));
    if (mayComeFromAnywhere || keeping.size > MOST_STEPS_BACK) origins.push({ kind: 'unknown' });
    if (keeping.size > MOST_STEPS_BACK) break;
    if (step === graph.start || !graph.isReached(step)) origins.push({ kind: 'nowhere', step });
    if (previous && goesOn(previous)) consider(previous, false);
    for (const arrival of graph.arrivalsAt(step)) consider(arrival, true);
  }
  return origins;
}

/** Undefined where the flag is as it was before the instruction. `taken` is for the way to its target. */
function originAt(flag: Flag, step: Step, taken: boolean, graph: CodeGraph): Origin | undefined {
  if (step.doubtful || (step.control === 'call' && !taken)) return { kind: 'unknown' };
  if (step.control === 'branch') {
    const { flags, takenOn } = conditionOf(step);
    if (takenOn === undefined || flags[0] !== flag) return undefined;
    return { kind: 'tested', value: taken ? takenOn : 1 - takenOn, step };
  }
  const effect = effectOn(flag, step, graph);
  if (effect === 'kept') return undefined;
  const value = effect === 'set' ? storedConstant(flag, step, graph) : effect;
  return value === undefined ? { kind: 'computed', step } : { kind: 'constant', value, step };
}

/** The flag after a store of a register that has just been given a number. */
function storedConstant(flag: Flag, store: Step, graph: CodeGraph): number | undefined {
  const register = /^st(.)$/.exec(store.mnemonic)?.[1];
  const load = register && graph.lastWriter(store, register);
  if (!load || !load.mnemonic.endsWith(register)) return undefined;
  if (constantLoaded(load) === undefined && !load.mnemonic.startsWith('clr')) return undefined;
  for (let step = load.next; step && step !== store.next; step = step.next)
    if (graph.arrivalsAt(step).some((arrival) => !leavesAlone(arrival, register, graph))) return undefined;
  const effect = effectOn(flag, load, graph);
  return typeof effect === 'number' ? effect : undefined;
}

function leavesAlone(branch: Step, register: string, graph: CodeGraph): boolean {
  return (
    loopEndedBy(branch)?.every((step) => step.control !== 'call' && !graph.writes(step, register)) ?? false
  );
}
