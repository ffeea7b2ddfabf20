import type { DebugProtocol } from '@vscode/debugprotocol';

/** A variable whose children, if it has any, have yet to be given a reference. */
export interface VariableNode extends Omit<DebugProtocol.Variable, 'variablesReference'> {
  children?: VariableSource;
  /** What a data breakpoint on it would watch. */
  dataId?: string;
}

/** What a scope, or a variable with children, holds. It reads the machine afresh each time. */
export interface VariableSource {
  list(): VariableNode[];
  /** Throws InputError where the text will not do. */
  set(name: string, text: string): void;
}
