import type { Machine } from '../../machine/machine';
import type { Viewpoint } from '../source/source-map';
import type { Sources } from '../source/sources';

export interface EvaluationScope {
  readonly machine: Machine;
  readonly sources: Sources;
  /** Since the program's first instruction. */
  readonly cycles: number;
  /** Decides which of the local labels that share a name is meant. */
  readonly viewpoint?: Viewpoint;
}
