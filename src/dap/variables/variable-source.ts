import type { DebugProtocol } from '@vscode/debugprotocol';
import type { EvaluationScope } from '../../debugger/expressions/evaluate';
import type { Notation } from '../../base/describe-number';

/** A variable whose children, if it has any, have yet to be given a reference. */
export interface VariableNode extends Omit<DebugProtocol.Variable, 'variablesReference'> {
  children?: VariableSource;
  /** What a data breakpoint on it would watch. */
  dataId?: string;
}

/** What a scope, or a variable with children, holds. It reads the machine afresh each time. */
export interface VariableSource {
  /** Its children are the items of an array. */
  indexed?: boolean;
  list(notation?: Notation): VariableNode[];
  /** Throws InputError where the text will not do. */
  set(name: string, text: string, scope: EvaluationScope): void;
}

export function notationOf(format?: DebugProtocol.ValueFormat): Notation | undefined {
  if (format?.hex === undefined) return undefined;
  return format.hex ? 'hex' : 'decimal';
}
