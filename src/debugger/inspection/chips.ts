import { InputError } from '../../base/input-error';
import type { ChipView, RegisterView } from '../../chips/register-view';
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

/** Throws InputError where the path leads nowhere. */
export function registerAt(
  path: RegisterPath,
  scope: ChipScope,
): { chip: ChipView; register: RegisterView; field?: RegisterView } {
  const chip = allChips(scope).find(({ name }) => name === path[0]);
  const register = chip?.registers.find(({ name }) => name === path[1]);
  const field = register?.fields?.find(({ name }) => name === path[2]);
  if (chip && register && path.length === (field ? 3 : 2)) return { chip, register, field };
  throw new InputError(`there is no register ${path.join(' ')}`);
}
