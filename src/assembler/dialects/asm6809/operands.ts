import { type Grammar, parseExpression } from '../../parsing/expression-parser';
import { Scanner } from '../../parsing/scanner';
import type { Mark, Name, Operand, Operands } from '../../parsing/syntax';
import { SourceError } from '../../source-error';
import { grammar as plainGrammar } from './grammar';
import { atFurtherWord, joiningGrammar } from './spaced-names';

const register = /(?:--?\s*)?(?:pcr|pc|cc|dp|[abdxyus])(?![\w.\\]|&\{)(?:\s*\+\+?)?/iy;
const markPattern = /#|<<|<|>/y;

function atOperandEnd(scanner: Scanner): boolean {
  return scanner.atBreak() || scanner.peek() === ',' || scanner.peek() === ']';
}

function operand(scanner: Scanner, grammar: Grammar, bracketed: boolean): Operand {
  const start = scanner.at;
  if (atOperandEnd(scanner)) return { start, end: start, mark: '' };
  if (!bracketed && scanner.acceptSpaced('[')) {
    const inner = list(scanner, grammar, true);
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

function list(scanner: Scanner, grammar: Grammar, bracketed: boolean): Operand[] {
  const operands = [operand(scanner, grammar, bracketed)];
  while (scanner.acceptSpaced(',')) operands.push(operand(scanner, grammar, bracketed));
  return operands;
}

/** Whatever cannot continue the operands is a comment. */
function read(scanner: Scanner, grammar: Grammar): Operands {
  if (scanner.atBreak()) return { list: [] };
  const operands = list(scanner, grammar, false);
  return scanner.atBreak() ? { list: operands } : { list: operands, dropped: scanner.name(/[^\s;]+/y) };
}

function readJoined(text: string, start: number): Operands['joined'] {
  const names: Name[] = [];
  try {
    const operands = read(new Scanner(text, start, true), joiningGrammar(names));
    return names.length > 0 ? { name: names[0], operands } : undefined;
  } catch (error) {
    if (error instanceof SourceError) return undefined;
    throw error;
  }
}

export function parseOperands(text: string, start: number): Operands {
  const scanner = new Scanner(text, start, true);
  try {
    const operands = read(scanner, plainGrammar);
    return atFurtherWord(scanner) ? { ...operands, joined: readJoined(text, start) } : operands;
  } catch (error) {
    // Inside brackets, a further word cannot be a comment.
    const joined = error instanceof SourceError && readJoined(text, start);
    if (joined) return joined.operands;
    throw error;
  }
}
