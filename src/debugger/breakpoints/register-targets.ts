/** The CPU's and the chips' registers, as things for a data breakpoint to watch. */
import { InputError } from '../../base/input-error';
import type { Ports } from '../../chips/register-view';
import { disassemble, isPrefix } from '../../isa/disassemble';
import { writes, type Writing } from '../../isa/registers-written';
import type { Machine } from '../../machine/machine';
import { type ChipScope, registerAt, type RegisterPath } from '../inspection/chips';
import { isProgrammable, type NamedRegister } from '../inspection/register-names';
import type { DataTarget } from './data-watch';

/** A register is watched for any access that reaches it, and a field for a write that changes it. */
export function targetAtPath(path: RegisterPath, scope: ChipScope): DataTarget {
  const { chip, register, field } = registerAt(path, scope);
  const description = path.join(' ');
  const watched = field ?? register;
  if (!watched.write) throw notProgrammable(description);
  const target = writeTarget(description, { chip, register }, scope.machine);
  return watched.low === undefined ? target : { ...target, only: 'write', value: watched.read };
}

/** Any write to a register counts. A bit goes by its register, unless it has addresses of its own or is a flag. */
export function writeTarget(
  description: string,
  { chip, register, bit }: Pick<NamedRegister, 'chip' | 'register' | 'bit'>,
  machine: Machine,
): DataTarget {
  if (!isProgrammable(chip, register)) throw notProgrammable(description);
  const ports = bit?.ports ?? register.ports;
  if (ports) return portTarget(description, ports);
  const flag = register.fields?.find(({ name }) => name === bit?.name);
  return cpuTarget(description, flag?.name ?? register.name.toLowerCase(), (flag ?? register).read, machine);
}

function notProgrammable(description: string): InputError {
  return new InputError(`${description} is not a register that a program can write`);
}

function portTarget(description: string, { addresses, advancedAt = [], selected, only }: Ports): DataTarget {
  return { description, addresses: [...addresses, ...advancedAt], reaches: selected, only };
}

function cpuTarget(
  description: string,
  name: string,
  value: (() => number) | undefined,
  machine: Machine,
): DataTarget {
  const peek = (address: number): number => machine.peek(address);
  // By the opcode and the byte after it, which between them decide.
  const known = new Map<number, { writing: Writing; length: number }>();
  const nextWrite: DataTarget['nextWrite'] = () => {
    const { pc } = machine.cpu;
    const firstTwo = machine.peekWord(pc);
    const key = isPrefix(firstTwo >> 8) ? (firstTwo << 8) | peek(pc + 2) : firstTwo;
    let effect = known.get(key);
    if (!effect) {
      const decoded = disassemble(peek, pc);
      known.set(key, (effect = { writing: writes(decoded, name), length: decoded.length }));
    }
    if (effect.writing === 'never') return undefined;
    if (effect.writing === 'certainly') return {};
    return { before: name === 'pc' ? (pc + effect.length) & 0xffff : value?.() };
  };
  return { description, addresses: [], only: 'write', value, nextWrite };
}
