import type { StructLayout } from './assembly';
import type { OperandSyntax } from './parsing/syntax';
import type { Pass } from './pass';
import { SourceError } from './source-error';

/** Whatever can stand in a line's second field: an instruction, a directive, a macro or a struct. */
export interface Operation {
  syntax: OperandSyntax;
  /** It decides what its label means. Otherwise the label gets the address before it. */
  ownsLabel?: boolean;
  /** The kind of symbol that it makes of its label, from its operand. */
  assigns?: 'constant' | 'variable';
  /** It is obeyed even in a branch that is left out. */
  conditional?: boolean;
  /** It may stand inside a struct's definition. */
  inStruct?: boolean;
  /** A macro of the same name comes first. */
  yieldsToMacro?: boolean;
  /** What its bytes are, for the source map. */
  makes?: 'code' | 'data';
  itemSize?: number;
  /** The struct that its bytes are one or more of. It is asked after `run`. */
  struct?(pass: Pass): StructLayout | undefined;
  run(pass: Pass): void;
}

/** An operation that the dialect has and Wyvern does not. */
export function refused(reason: string): Operation {
  return {
    syntax: 'none',
    yieldsToMacro: true,
    run(pass) {
      throw new SourceError(`${pass.fields.keyword.toUpperCase()} ${reason}`);
    },
  };
}

export const ignored: Operation = { syntax: 'none', run: () => undefined };

/** Each key is one or more names, between spaces. */
export function operationTable(table: Record<string, Operation>): [string, Operation][] {
  return Object.entries(table).flatMap(([names, operation]) =>
    names.split(' ').map((name): [string, Operation] => [name, operation]),
  );
}
