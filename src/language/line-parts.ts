import type { Dialect } from '../assembler/dialects/dialect';
import type { Operation } from '../assembler/operation';
import type { Fields, Operand, OperandSyntax, Span } from '../assembler/parsing/syntax';
import { SourceError } from '../assembler/source-error';

/** A line as the assembler's parser splits it. */
export interface LineParts extends Fields {
  text: string;
  pragmas: number;
  /** The instruction or directive. Absent for a macro, a struct or a mistake. */
  builtIn?: Operation;
  /** Absent where they cannot be parsed, as when half typed. */
  operands?: Operand[];
  /** Just past the operand field; a guess where `operands` is absent. */
  operandsEnd: number;
  comment?: Span;
}

/** By dialect, then by text. An edit leaves nearly every line as it was. */
const remembered = { lwasm: new Map<string, LineParts>(), asm6809: new Map<string, LineParts>() };
const MOST_REMEMBERED = 50_000;

/** Never throws. The result is shared, and must not be changed. */
export function splitLine(text: string, dialect: Dialect, pragmas: number): LineParts {
  const lines = remembered[dialect.name];
  const known = lines.get(text);
  if (known?.pragmas === pragmas) return known;
  if (lines.size >= MOST_REMEMBERED) lines.clear();
  const parts = split(text, dialect, pragmas);
  lines.set(text, parts);
  return parts;
}

function split(text: string, dialect: Dialect, pragmas: number): LineParts {
  const fields = dialect.splitLine(text, pragmas);
  const { label, operation, keyword, operandsStart } = fields;
  const builtIn = dialect.operation(keyword, pragmas);
  const operands = operation
    ? parse(text, operandsStart, builtIn?.syntax ?? 'macroArguments', dialect, pragmas)
    : [];
  const operandsEnd = operands
    ? (operands.at(-1)?.end ?? operandsStart)
    : operandsStart + text.slice(operandsStart).search(dialect.name === 'lwasm' ? /[\s;]|$/ : /\s*(?:;|$)/);
  const codeEnd = operation ? operandsEnd : (label?.end ?? 0);
  const gap = text.slice(codeEnd).search(operation ? /[^\s,]/ : /[;*#]/);
  const comment = gap < 0 ? undefined : { start: codeEnd + gap, end: text.length };
  return Object.assign(fields, { text, pragmas, builtIn, operands, operandsEnd, comment });
}

function parse(
  text: string,
  start: number,
  syntax: OperandSyntax,
  dialect: Dialect,
  pragmas: number,
): Operand[] | undefined {
  if (syntax === 'none' || (syntax === 'macroArguments' && text[start] === ';')) return [];
  try {
    return dialect.parseOperands(text, start, syntax, pragmas).list;
  } catch (error) {
    if (error instanceof SourceError) return undefined;
    throw error;
  }
}
