import { InputError } from '../base/input-error';
import { type Display, VDG_NAME } from '../chips/picture';
import type { Machine } from './machine';

/** Throws InputError if there is none. */
export function displayNamed({ displays }: Machine, name = VDG_NAME): Display {
  const display = displays.find((each) => each.name === name);
  if (display) return display;
  const names = displays.map((each) => each.name).join(', ');
  throw new InputError(`there is no display "${name}"; this machine has ${names}`);
}
