import { hexDigits } from '../../base/hex';
import { Flag } from '../../chips/mc6809/flags';
import { Activity, type Mc6809 } from '../../chips/mc6809/mc6809';
import { CPU_REGISTERS, type CpuRegister } from '../../chips/mc6809/register-names';
import { type ChipView, contents, field, labelledBits, type RegisterView } from '../../chips/register-view';
import type { Machine } from '../../machine/machine';
import type { Sources } from '../source/sources';
import { describeNumber } from '../../base/describe-number';

const FLAG_MEANINGS: Readonly<Record<keyof typeof Flag, readonly [string, string]>> = {
  E: ['only PC and CC stacked', 'entire state stacked'],
  F: ['FIRQ allowed', 'FIRQ masked'],
  H: ['no half carry', 'half carry'],
  I: ['IRQ allowed', 'IRQ masked'],
  N: ['not negative', 'negative'],
  Z: ['not zero', 'zero'],
  V: ['no overflow', 'overflow'],
  C: ['no carry', 'carry'],
};
const FLAG_NAMES = Object.keys(FLAG_MEANINGS) as (keyof typeof Flag)[];

const ACTIVITIES: Readonly<Record<Activity, string>> = {
  [Activity.Running]: '6809',
  [Activity.Sync]: 'waiting in SYNC',
  [Activity.Cwai]: 'waiting in CWAI',
  [Activity.Halted]: 'halted',
};

export function cpuView(machine: Machine, sources: Sources): ChipView {
  const { cpu } = machine;
  const registers = (Object.keys(CPU_REGISTERS) as CpuRegister[]).map((name): RegisterView => {
    const register = {
      name: name.toUpperCase(),
      bits: CPU_REGISTERS[name],
      ...contents(
        () => cpu[name],
        (value) => setRegister(cpu, name, value),
      ),
      meaning: describeRegister(name, cpu[name], sources),
    };
    if (name !== 'cc') return register;
    const fields = FLAG_NAMES.map((flag) =>
      field(register, flag, Math.log2(Flag[flag]), 1, FLAG_MEANINGS[flag]),
    );
    const namedBits = labelledBits(fields, FLAG_NAMES.join(' ')).map((bit) => ({
      ...bit,
      symbol: bit.label,
    }));
    return { ...register, fields, namedBits };
  });
  return { name: 'CPU', kind: 'cpu', summary: ACTIVITIES[cpu.activity], registers };
}

function setRegister(cpu: Mc6809, name: CpuRegister, value: number): void {
  cpu[name] = value;
  if (name === 'pc') cpu.activity = Activity.Running;
}

function describeRegister(name: CpuRegister, value: number, sources: Sources): string {
  if (name === 'cc') return FLAG_NAMES.map((flag) => (value & Flag[flag] ? flag : '-')).join('');
  if (name === 'dp') return `direct page at $${hexDigits(value, 2)}00`;
  const isAddress = CPU_REGISTERS[name] === 16 && name !== 'd';
  return (isAddress ? sources.describe(value) : undefined) ?? describeNumber(value, CPU_REGISTERS[name]);
}
