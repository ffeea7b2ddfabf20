import { type Grammar, parseExpression } from '../../parsing/expression-parser';
import { Scanner } from '../../parsing/scanner';
import {
  type Mark,
  type Operand,
  type Operands,
  type OperandSyntax,
  stringOperand,
} from '../../parsing/syntax';
import { Pragma } from '../../pragmas';
import { byteGrammar, grammar, wordGrammar } from './grammar';
import { delimitedString, macroArguments, word } from './text-operands';

const registerName = /(?:pcr|pc|cc|dp|[abdxyus])(?![\w$@?.])/iy;
const accumulatorOffset = /[abd](?=\s*,)/iy;
const sizeMark = /<<|<|>|\*(?=[\w.?@*+-])/y;
const branchMark = /[<>](?=[^\s;])/y;
const flagLetters = /[cvznihfe](?:,?[cvznihfe])*(?![\w$@?.])/iy;

function expression(
  scanner: Scanner,
  mark: Mark = '',
  start = scanner.at,
  using: Grammar = grammar,
): Operand {
  const parsed = parseExpression(scanner, using);
  return { start, end: scanner.at, mark, expression: parsed };
}

function list(scanner: Scanner, item: (scanner: Scanner) => Operand): Operand[] {
  const operands = [item(scanner)];
  while (scanner.acceptSpaced(',')) operands.push(item(scanner));
  return operands;
}

function register(scanner: Scanner): Operand {
  const start = scanner.at;
  const decrement = scanner.take(/--?/y)?.length ?? 0;
  const name = scanner.take(registerName);
  if (!name) throw scanner.expected('a 6809 register');
  const increment = decrement ? 0 : (scanner.take(/\+\+?/y)?.length ?? 0);
  return { start, end: scanner.at, mark: '', register: name.toLowerCase(), step: increment - decrement };
}

function offset(scanner: Scanner, using: Grammar): Operand {
  const start = scanner.at;
  if (scanner.peek() === ',') return { start, end: start, mark: '' };
  const accumulator = scanner.take(accumulatorOffset);
  if (accumulator) return { start, end: scanner.at, mark: '', register: accumulator.toLowerCase() };
  // A star before an address is ASxxxx's mark for the direct page, so `*+2` is direct 2, unless it is an offset.
  const mark = scanner.take(sizeMark) as Mark | '*' | undefined;
  if (mark !== '*') return expression(scanner, mark, start, using);
  const direct = expression(scanner, '<', start, using);
  if (scanner.peek() !== ',' && scanner.peek() !== ']') return direct;
  scanner.at = start;
  return expression(scanner, '', start, using);
}

function address(scanner: Scanner, using: Grammar, indirect: boolean): Operand[] {
  const first = offset(scanner, using);
  if (!scanner.acceptSpaced(',')) return [first];
  const base = register(scanner);
  // An offset written as a bare 0 is kept, in the shortest form that can hold one.
  if (scanner.text.slice(first.start, first.end) === '0' && !base.register?.startsWith('pc')) {
    first.mark = indirect ? '<' : '<<';
  }
  return [first, base];
}

function addressed(scanner: Scanner, immediate: Grammar, using: Grammar): Operand[] {
  const start = scanner.at;
  if (scanner.accept('#')) return [expression(scanner, '#', start, immediate)];
  if (!scanner.acceptSpaced('[')) return address(scanner, using, false);
  const inner = address(scanner, using, true);
  scanner.expect(']');
  return [{ start, end: scanner.at, mark: '', inner }];
}

/** `orcc if` and `andcc c,v` name the flags to set or clear. */
function flags(scanner: Scanner, invert: number): Operand[] {
  const letters = scanner.name(flagLetters);
  if (!letters) return addressed(scanner, byteGrammar, grammar);
  const upper = letters.text.toUpperCase();
  const mask = Array.from('CVZNIHFE').reduce(
    (sum, flag, bit) => sum | (Number(upper.includes(flag)) << bit),
    0,
  );
  return [
    {
      start: letters.start,
      end: letters.end,
      mark: '#',
      expression: { kind: 'number', value: mask ^ invert },
    },
  ];
}

function withExpressions(scanner: Scanner, first: Operand, allowed: boolean): Operand[] {
  return allowed && scanner.acceptSpaced(',') ? [first, ...list(scanner, expression)] : [first];
}

function parse(scanner: Scanner, syntax: OperandSyntax, pragmas: number): Operand[] {
  const start = scanner.at;
  switch (syntax) {
    case 'none':
    case 'text':
      scanner.at = scanner.text.length;
      return [stringOperand(scanner.text.slice(start).trim(), start, scanner.at)];
    case 'address8':
      return addressed(scanner, byteGrammar, grammar);
    case 'address16': {
      const using = pragmas & Pragma.M80Ext ? wordGrammar : grammar;
      return addressed(scanner, using, using);
    }
    case 'branch': {
      const mark = pragmas & Pragma.AutoBranchLength ? (scanner.take(branchMark) as Mark | undefined) : '';
      scanner.accept('#');
      return [expression(scanner, mark, start)];
    }
    case 'registers':
      return scanner.accept('#') ? [expression(scanner, '#', start, byteGrammar)] : list(scanner, register);
    case 'flagsToSet':
      return flags(scanner, 0);
    case 'flagsToClear':
      return flags(scanner, 0xff);
    case 'expressions':
      return list(scanner, expression);
    case 'string':
    case 'stringAndBytes': {
      const text = delimitedString(scanner, (pragmas & Pragma.CEscapes) !== 0);
      if (syntax === 'stringAndBytes' && scanner.peek() === ',' && !(pragmas & Pragma.M80Ext)) {
        throw scanner.expected('the end of the operand (bytes after a string need "pragma m80ext")', {
          code: 'needs-pragma',
          subject: 'm80ext',
        });
      }
      return withExpressions(scanner, text, syntax === 'stringAndBytes');
    }
    case 'path':
      return withExpressions(scanner, word(scanner), true);
    case 'words':
      return list(scanner, word);
    case 'macroArguments':
      return macroArguments(scanner, (pragmas & Pragma.Asm09) !== 0);
  }
}

export function parseOperands(text: string, start: number, syntax: OperandSyntax, pragmas: number): Operands {
  const scanner = new Scanner(text, start, (pragmas & Pragma.NewSource) !== 0);
  const startsString = syntax === 'string' || syntax === 'stringAndBytes';
  if (start >= text.length || (scanner.peek() === ';' && !startsString)) return { list: [] };
  const operands = parse(scanner, syntax, pragmas);
  if (syntax === 'registers' && scanner.peek() === '*') return { list: operands };
  scanner.gap();
  if (!scanner.atBreak() && !(pragmas & Pragma.NewSource && scanner.peek() === '#')) {
    throw scanner.expected('the end of the operand');
  }
  return { list: operands };
}
