/** Options whose addresses may name the program's labels. */
import { InputError } from '../base/input-error';
import { evaluate, type EvaluationScope } from '../debugger/expressions/evaluate';
import type { DumpOption } from './option-values';

export interface MemoryRange {
  address: number;
  length: number;
}

export function addressOf(option: string, text: string, scope: EvaluationScope): number {
  const address = evaluate(text, scope);
  if (address < 0 || address > 0xffff)
    throw new InputError(`${option} ${text} is ${address}, which is not an address`);
  return address;
}

export function rangeOf({ start, length }: DumpOption, scope: EvaluationScope): MemoryRange {
  const address = typeof start === 'number' ? start : addressOf('--dump', start, scope);
  if (address + length > 0x10000) throw new InputError(`--dump ${start}:${length} runs past $FFFF`);
  return { address, length };
}
