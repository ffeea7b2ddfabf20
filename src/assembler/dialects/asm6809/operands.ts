import { parseExpression } from '../../parsing/expression-parser';
import { Scanner } from '../../parsing/scanner';
import type { Mark, Operand, Operands } from '../../parsing/syntax';
import { grammar } from './grammar';

const register = /(?:--?\s*)?(?:pcr|pc|cc|dp|[abdxyus])(?![\w.\\]|&\{)(?:\s*\+\+?)?/iy;
const markPattern = /#|<<|<|>/y;

function atOperandEnd(scanner: Scanner): boolean {
  return scanner.atBreak() || scanner.peek() === ',' || scanner.peek() === ']';
}

function operand(scanner: Scanner, bracketed: boolean): Operand {
  const start = scanner.at;
  if (atOperandEnd(scanner)) return { start, end: start, mark: '' };
  if (!bracketed && scanner.acceptSpaced('[')) {
    const inner = list(scanner, true);
    scanner.expect(']');
    return { start, end: scanner.at, mark: '', inner };
  }
  const text = scanner.take(register);
  if (text) {
    const step = text.split('+').length - text.split('-').length;
    return { start, end: scanner.at, mark: '', register: text.replace(/\W/g, '').toLowerCase(), step };
  }
  const mark = (scanner.take(markPattern) ?? '') as Mark;
  scanner.gap();
  if ((mark === '<' || mark === '>') && atOperandEnd(scanner)) {
    const name = { start, end: start + 1, text: '0' };
    return { start, end: name.end, mark: '', expression: { kind: 'nearest', name, forward: mark === '>' } };
  }
  const expression = parseExpression(scanner, grammar);
  return { start, end: scanner.at, mark, expression };
}

function list(scanner: Scanner, bracketed: boolean): Operand[] {
  const operands = [operand(scanner, bracketed)];
  while (scanner.acceptSpaced(',')) operands.push(operand(scanner, bracketed));
  return operands;
}

/** Whatever cannot continue the operands is a comment. */
export function parseOperands(text: string, start: number): Operands {
  const scanner = new Scanner(text, start, true);
  if (scanner.atBreak()) return { list: [] };
  const operands = list(scanner, false);
  return scanner.atBreak() ? { list: operands } : { list: operands, dropped: scanner.name(/[^\s;]+/y) };
}
