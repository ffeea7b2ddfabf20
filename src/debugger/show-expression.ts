import { hex16, hex8 } from '../base/hex';
import { CPU_REGISTERS, isCpuRegister } from '../chips/mc6809/register-names';
import { formatValue } from '../chips/register-view';
import { describeNumber } from './describe-number';
import { compile, type EvaluationScope } from './evaluate';

const MOST_ITEMS_SHOWN = 8;

export interface Shown {
  text: string;
  address?: number;
}

/** An expression's value as a watch or a hover shows it. A data label also shows what it holds. */
export function compileShown(expression: string, scope: EvaluationScope): () => Shown {
  const value = compile(expression, scope);
  return () => show(expression, value(), scope);
}

function show(expression: string, value: number, scope: EvaluationScope): Shown {
  const name = expression.trim();
  const register = name.toLowerCase();
  const isLabel = !isCpuRegister(register) && scope.sources.symbol(name)?.kind === 'label';
  const address = value >= 0 && value <= 0xffff ? value : undefined;
  if (isLabel) return { text: [hex16(value), ...contents(value, scope)].join(' '), address };

  const bits = isCpuRegister(register) ? CPU_REGISTERS[register] : bitsFor(value);
  const unsigned = value < 0 ? value + 2 ** bits : value;
  const meaning = value < 0 || bits > 16 ? String(value) : describeNumber(value, bits);
  return { text: `${formatValue({ value: unsigned, bits })} ${meaning}`, address };
}

function bitsFor(value: number): number {
  if (value >= 0 && value <= 0xff) return 8;
  return value >= -0x8000 && value <= 0xffff ? 16 : 32;
}

function contents(address: number, { machine, sources }: EvaluationScope): string[] {
  const placement = sources.placementAt(address);
  if (!placement || placement.kind === 'code') return [];
  const size = placement.itemSize === 2 ? 2 : 1;
  const count = Math.ceil((placement.address + placement.length - address) / size);
  const items = Array.from({ length: Math.min(count, MOST_ITEMS_SHOWN) }, (_, index) =>
    size === 2 ? machine.peekWord(address + 2 * index) : machine.peek(address + index),
  );
  const shown = items.map(size === 2 ? hex16 : hex8);
  if (count === 1) return ['holds', shown[0], `(${describeNumber(items[0], 8 * size)})`];
  return ['holds', ...shown, ...(count > items.length ? ['…'] : [])];
}
