import type { Vector } from '../../chips/mc6809/pins';
import type { Site } from './sites';

/** Where cycles go. A routine that both the program and an interrupt call is two of these. */
export interface Routine {
  /** `top` is the code that nothing called, and `reset` the CPU's fetch of its vector. */
  readonly kind: 'top' | 'called' | 'idle' | 'reset';
  /** Its entry; for the top level and for waiting, the first instruction seen. */
  readonly site: Site;
  readonly vector?: Vector;
  readonly inInterrupt: boolean;
  calls: number;
  self: number;
  total: number;
  /** Of the calls that both began and ended while recording. */
  worst?: number;
}

/** A routine as reached by one chain of calls. */
export class CallNode {
  self = 0;
  readonly children = new Map<Routine, CallNode>();

  /** The root has no routine. */
  constructor(readonly routine?: Routine) {}

  /** A routine that calls itself stays in one node. */
  child(routine: Routine): CallNode {
    if (routine === this.routine) return this;
    let child = this.children.get(routine);
    if (!child) this.children.set(routine, (child = new CallNode(routine)));
    return child;
  }
}

/** An unbroken time in one node. */
export interface Span {
  readonly node: CallNode;
  /** Its first instruction. */
  readonly site: Site;
  cycles: number;
}

/** Every cycle from `from` to `to`, accounted for. */
export interface Recording {
  from: number;
  to: number;
  routines: Routine[];
  /** Under it are the top level, each hardware interrupt, and waiting. */
  root: CallNode;
  /** In order of time. Absent where there were too many to keep. */
  spans?: Span[];
  sites: readonly Site[];
}
