/** From a place in a line of source to the debugger's expression for what is there. */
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

/** A symbol or register within a larger operand is itself. Anywhere else in an operand is the whole operand. */
export function hoverExpression(line: string, column: number): HoverExpression | undefined {
  const fields = FIELDS.exec(line);
  const [, label = '', written = '', operand = ''] = fields ?? [];
  if (column < label.length)
    return /^[\d!]+$/.test(label) ? undefined : { start: 0, end: label.length, expression: label };
  const [start, end] = fields?.indices?.[3] ?? [0, 0];
  const operation = written.toLowerCase();
  if (column < start || column >= end || TEXT_OPERATION.test(operation)) return undefined;

  const term = [...operand.matchAll(TERM)]
    .map(({ 0: text, index }) => ({
      start: start + index,
      end: start + index + text.length,
      expression: text,
    }))
    .find((each) => column >= each.start && column < each.end);
  const size = accessSize(operation);
  const isIndexed = (size > 0 || /^(?:lea.|jmp|jsr)$/.test(operation)) && /(?<!'),|^\[/.test(operand);
  if (isIndexed) {
    const isPart = term && /^[a-z_.@]/i.test(term.expression) && !/^pcr$/i.test(term.expression);
    if (isPart && !(REGISTER.test(term.expression) && /^\[?,/.test(operand))) return term;
  } else if (/(?<!'),/.test(operand)) {
    return term;
  }
  const sizeFormat = operand.startsWith('#') ? '' : ['', ',b', ',w'][size];
  return { start, end, expression: operand + sizeFormat };
}
