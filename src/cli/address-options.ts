/** Options whose addresses may name the program's labels. */
import type { Command } from 'commander';
import { InputError } from '../base/input-error';
import { evaluate, type EvaluationScope } from '../debugger/expressions/evaluate';
import type { DumpOption } from './option-values';

export interface MemoryRange {
  address: number;
  length: number;
}

export function untilAddress(text: string, scope: EvaluationScope): number {
  const address = evaluate(text, scope);
  if (address < 0 || address > 0xffff)
    throw new InputError(`--until ${text} is ${address}, which is not an address`);
  return address;
}

/** A range that is not in memory is wrong usage, whether it was given by number or by label. */
export function rangeOf(
  { start, length }: DumpOption,
  scope: EvaluationScope,
  command: Command,
): MemoryRange {
  try {
    const address = typeof start === 'number' ? start : evaluate(start, scope);
    if (address >= 0 && address + length <= 0x10000) return { address, length };
    throw new InputError('that is not all within $0000-$FFFF');
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return command.error(`error: --dump ${start}:${length}: ${error.message}`);
  }
}
