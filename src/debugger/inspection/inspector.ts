import { InputError } from '../../base/input-error';
import type { ChipView, RegisterView } from '../../chips/register-view';
import type { Debugger } from '../debugger';
import { evaluate, type EvaluationScope } from '../expressions/evaluate';
import { addressSpaces } from './address-spaces';
import { allChips, registerAt, type RegisterPath } from './chips';
import { fitted } from '../../base/describe-number';

/** The registers of every chip, by path, and what they and memory were at the stop before. */
export class Inspector {
  private readonly atLastStop = new Map<string, number>();
  private memoryAtLastStop = new Map<string, Uint8Array>();

  constructor(private readonly session: Debugger) {}

  /** The CPU first. */
  chips(): ChipView[] {
    return allChips(this.session);
  }

  children([chip, ...names]: RegisterPath): RegisterView[] {
    const registers = this.chips().find(({ name }) => name === chip)?.registers ?? [];
    return names.reduce(
      (siblings, name) => siblings.find((view) => view.name === name)?.fields ?? [],
      registers,
    );
  }

  register(path: RegisterPath): RegisterView {
    const { register, field } = registerAt(path, this.session);
    return field ?? register;
  }

  /** `text` is an expression. A value as it is shown, with its meaning left after it, will do too. */
  set(path: RegisterPath, text: string, scope: EvaluationScope = this.session): void {
    const { name, bits, meaning, write } = this.register(path);
    if (!write) throw new InputError(`${name} cannot be set`);
    const typed = text.trimEnd();
    const expression = typed.endsWith(` ${meaning}`) ? typed.slice(0, -meaning.length) : typed;
    const value = fitted(evaluate(expression, scope), bits, name);
    this.session.edit(() => write(value));
  }

  /** Changes one bit of what a register holds now. With no level, it inverts it. */
  setBit(path: RegisterPath, bit: number, level?: number): void {
    const { name, bits, value, stored = value, namedBits, write } = this.register(path);
    if (bit >= bits) throw new InputError(`${name} has no bit ${bit}; its highest is ${bits - 1}`);
    const named = namedBits?.find((each) => each.bit === bit);
    if (named?.fixed) throw new InputError(`${named.name} cannot be changed: ${named.fixed}`);
    if (!write) throw new InputError(`${name} cannot be set`);
    const flips = ((stored >> bit) & 1) !== level;
    this.session.edit(() => write(flips ? stored ^ (1 << bit) : stored));
  }

  /** To be called as the machine resumes: what is there now is what the next stop is compared with. */
  resuming(): void {
    this.atLastStop.clear();
    const record = (path: RegisterPath, registers: readonly RegisterView[] = []): void => {
      for (const { name, value, fields, live } of registers) {
        if (!live) this.atLastStop.set(keyOf([...path, name]), value);
        record([...path, name], fields);
      }
    };
    for (const { name, registers } of this.chips()) record([name], registers);
    this.memoryAtLastStop = new Map(
      addressSpaces(this.session.machine).map((space) => [space.name, space.copy()]),
    );
  }

  /** An address space as it was when the machine last left a stop. */
  previousMemory(space: string): Uint8Array | undefined {
    return this.memoryAtLastStop.get(space);
  }

  /** The value at the stop before this one, if it was different. */
  previous(path: RegisterPath, { value }: RegisterView): number | undefined {
    const previous = this.session.stop && this.atLastStop.get(keyOf(path));
    return previous === value ? undefined : previous;
  }
}

function keyOf(path: RegisterPath): string {
  return path.join('\n');
}
