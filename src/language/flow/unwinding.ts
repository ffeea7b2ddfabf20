import type { CodeGraph } from './code-graph';
import type { Routine, Routines } from './routines';
import { RETURN_SIZE, type Step } from './step';
import { depthAfter, isBalanced, type Visit } from './visit';

/** A routine may take more than this on purpose, from frames too far up to work out. */
const MOST_UNWOUND = 16;

/** Tells a pull too many from the dropping of a return address. */
export class Unwinding {
  private readonly known = new Map<string, boolean>();

  constructor(
    private readonly graph: CodeGraph,
    private readonly routines: Routines,
  ) {}

  /** `pull` is the first on the way to `last` that reaches the return address. */
  isPullTooMany(pull: Visit, last: Visit, { entry, byStep, visits }: Routine): boolean {
    if (last.doubt) return false;
    const bytes = -depthAfter(last);
    const isInterrupt = last.step.mnemonic === 'rti';
    // Only then is it known what lies under the routine's own bytes.
    const hasReturn = this.graph.isCalled(entry) || entry === this.graph.start;
    if (hasReturn && !isInterrupt && bytes !== RETURN_SIZE && !this.uncoversReturn(entry, bytes)) return true;
    if (pull.step.mnemonic !== 'puls') return false;
    // Another path comes to the same pull with its bytes pushed.
    if (byStep.get(pull.step)?.some((other) => depthAfter(other) === 0)) return true;
    if (!hasReturn && !isInterrupt && this.routines.jumpsWithBytes) return false;
    if (visits.some(isBalanced)) return false;
    if (pull.depth > 0) return true;
    // With no push at all, a long list is hardly a way to drop one or two return addresses.
    const pulled = -depthAfter(pull);
    return (
      hasReturn && !isInterrupt && pulled > 2 * RETURN_SIZE && !this.isCalledOver(entry, bytes - RETURN_SIZE)
    );
  }

  private isCalledOver(entry: Step, bytes: number): boolean {
    return this.graph
      .arrivalsAt(entry)
      .some((call) => this.visitsTo(call).some(([, { depth }]) => depth === bytes));
  }

  /** Whether dropping this many bytes, from the routine's return address down, may uncover another. */
  private uncoversReturn(entry: Step, bytes: number): boolean {
    if (bytes < RETURN_SIZE) return bytes === 0;
    const key = `${entry.index} ${bytes}`;
    const answer = this.known.get(key) ?? this.searchCallers(entry, bytes);
    this.known.set(key, answer);
    return answer;
  }

  private searchCallers(entry: Step, bytes: number): boolean {
    const { graph } = this;
    const calls = graph.arrivalsAt(entry);
    if (calls.length === 0 && entry === graph.start) return false;
    if (calls.length === 0 || bytes > MOST_UNWOUND || graph.isPointedAt(entry)) return true;
    return calls.some((call) => {
      const visits = this.visitsTo(call);
      if (call.control !== 'call' || visits.length === 0) return true;
      return visits.some(([caller, { depth, doubt }]) => {
        const rest = bytes - RETURN_SIZE - depth;
        // What is left of the caller's own pushes may be an address.
        return doubt !== undefined || depth < 0 || rest <= -RETURN_SIZE || this.uncoversReturn(caller, rest);
      });
    });
  }

  /** Each with the entry of its routine. */
  private visitsTo(step: Step): [Step, Visit][] {
    return [...this.routines.byEntry.values()].flatMap(
      ({ entry, byStep }) => byStep.get(step)?.map((visit): [Step, Visit] => [entry, visit]) ?? [],
    );
  }
}
