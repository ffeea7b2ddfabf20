import type { Diagnostic, DialectName } from '../assembly';
import type { Macro } from '../macros';
import type { Operation } from '../operation';
import type { Fields, Operands, OperandSyntax } from '../parsing/syntax';
import type { Pass } from '../pass';
import type { SourceLine } from '../reading/source-line';
import type { Value } from '../symbols/value';

/** All that differs between the assemblers whose sources Wyvern takes. */
export interface Dialect {
  name: DialectName;

  /** Never throws, so that any line can be skipped or recorded. */
  splitLine(text: string, pragmas: number): Fields;
  /** Throws SourceError. */
  parseOperands(text: string, start: number, syntax: OperandSyntax, pragmas: number): Operands;
  /** The instruction or directive with this lower-case name. */
  operation(keyword: string, pragmas: number): Operation | undefined;
  keywords: readonly string[];
  /** The pragma that would make this an operation. */
  pragmaFor?(keyword: string): string | undefined;

  symbolPattern: RegExp;
  isLocal(name: string, pragmas: number): boolean;
  /** A backward reference finds a numbered label on its own line. */
  backReferenceSeesOwnLine: boolean;
  /** Symbols and macros stay defined through passes that skip their definitions. */
  remembersPasses: boolean;

  /** Equal for two names of the same macro. */
  macroKey(name: string): string;
  nestsMacroDefinitions: boolean;
  /** The lines that a call stands for. */
  expand(macro: Macro, values: readonly Value[]): readonly SourceLine[];

  /** The pragmas in force at the start. */
  pragmas: number;
  /** The direct page assumed before any SETDP. */
  directPage: number | undefined;
  /** An operand that does not fit is an error, and is not just cut short. */
  checksRanges: boolean;
  /** A relative offset may go round the end of memory. */
  wrapsOffsets: boolean;
  unbalancedIf: Diagnostic['severity'];
  includesFromMainFolder: boolean;
  /** See `Output.image`. */
  layout: 'stream' | 'memory';

  /** At the end of a file or macro, which began with this many conditionals open. */
  leave?(pass: Pass, conditionals: number): void;
  finishPass?(pass: Pass): void;
}
