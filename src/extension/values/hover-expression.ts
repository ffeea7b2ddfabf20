/** From a place in a line of source to the debugger's expression for what is there. */
import { mnemonics } from '../../isa/instructions';
import { accessSize } from '../../isa/operand-use';

export interface HoverExpression {
  start: number;
  end: number;
  expression: string;
}

/** A label, an operation, and an operand that goes on over a space only beside a comma or an operator. */
const FIELDS = /^([^\s;*][^\s;:]*)?:?\s*(?:([^\s;*]+)\s*((?:'.'?|"[^"]*"|,\s+|\s+[-+*/&|]\s+|[^\s;])*))?/d;
const TERM = /"[^"]*"|'.'?|(?<![\w)])%[01]+|[\w.@$?]+/g;
const TEXT_OPERATION = /^(?:fc[cnsvz]|fci|include|includebin|use|error|warning|pragma)$/;
const REGISTER = /^(?:[abdxyus]|pc|dp|cc)$/i;
const TAKES_REGISTERS = /^(?:psh[su]|pul[su]|tfr|exg)$/;
const TAKES_VALUES = /^(?:f[cdq]b|rm[bdq]|equ|set|org)$/;

/** A symbol or register within a larger operand is itself. Anywhere else in an operand is the whole operand. */
export function hoverExpression(line: string, column: number): HoverExpression | undefined {
  const fields = FIELDS.exec(line);
  const [, label = '', written = '', operand = ''] = fields ?? [];
  if (column < label.length)
    return /^[\d!]+$/.test(label) ? undefined : { start: 0, end: label.length, expression: asSymbol(label) };
  const [start, end] = fields?.indices?.[3] ?? [0, 0];
  const operation = written.toLowerCase();
  if (column < start || column >= end || TEXT_OPERATION.test(operation)) return undefined;

  const terms = [...operand.matchAll(TERM)].map(({ 0: text, index }) => ({
    start: start + index,
    end: start + index + text.length,
    expression: text,
  }));
  const term = terms.find((each) => column >= each.start && column < each.end);
  const size = accessSize(operation);
  // A macro's argument could be either.
  const takesValues =
    TAKES_VALUES.test(operation) || (mnemonics.has(operation) && !TAKES_REGISTERS.test(operation));
  const symbol = term && { ...term, expression: asSymbol(term.expression) };
  const comma = operand.search(/(?<!'),/);
  const isIndexed =
    (size > 0 || /^(?:lea.|jmp|jsr)$/.test(operation)) && (comma >= 0 || operand.startsWith('['));
  if (isIndexed) {
    const isPart = term && /^[a-z_.@]/i.test(term.expression) && !/^pcr$/i.test(term.expression);
    if (isPart && !(REGISTER.test(term.expression) && /^\[?,/.test(operand))) {
      const isRegister = (comma >= 0 && term.start > start + comma) || /^\[?[abd],(?!\s*pcr)/i.test(operand);
      return isRegister ? term : symbol;
    }
  } else if (comma >= 0) {
    return takesValues ? symbol : term;
  }
  const sizeFormat = operand.startsWith('#') ? '' : ['', ',b', ',w'][size];
  const needsMark =
    takesValues &&
    !isIndexed &&
    !/^[#<>]/.test(operand) &&
    terms.some(({ expression }) => REGISTER.test(expression));
  const mark = !needsMark ? '' : size ? '>' : '#';
  return { start, end, expression: mark + operand + sizeFormat };
}

/** To the debugger, a register's bare name is the register. */
function asSymbol(name: string): string {
  return REGISTER.test(name) ? `#${name}` : name;
}
