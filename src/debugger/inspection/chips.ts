import type { ChipView } from '../../chips/register-view';
import type { Machine } from '../../machine/machine';
import { chipViews } from '../../machine/views/chip-views';
import type { Sources } from '../source/sources';
import { cpuView } from './cpu-view';

/** A chip's name, then a register's, then perhaps a field's. */
export type RegisterPath = readonly string[];

export interface ChipScope {
  readonly machine: Machine;
  readonly sources: Sources;
}

/** The CPU first. */
export function allChips({ machine, sources }: ChipScope): ChipView[] {
  return [cpuView(machine, sources), ...chipViews(machine)];
}
