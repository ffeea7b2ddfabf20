/** The debugger's expressions: the assembler's, with C's operators and the machine's state. */
import { grammar as asm6809Grammar } from '../../assembler/dialects/asm6809/grammar';
import { grammar as lwasmGrammar } from '../../assembler/dialects/lwasm/grammar';
import { type Grammar, parseExpression } from '../../assembler/parsing/expression-parser';
import { Scanner } from '../../assembler/parsing/scanner';
import type { Expression } from '../../assembler/parsing/syntax';
import { SourceError } from '../../assembler/source-error';
import { InputError } from '../../base/input-error';
import { isCpuRegister } from '../../chips/mc6809/register-names';
import type { Machine } from '../../machine/machine';
import { registerNamed } from '../inspection/register-names';
import type { Viewpoint } from '../source/source-map';
import type { Sources } from '../source/sources';

export interface EvaluationScope {
  readonly machine: Machine;
  readonly sources: Sources;
  /** Since the program's first instruction. */
  readonly cycles: number;
  /** Decides which of the local labels that share a name is meant. */
  readonly viewpoint?: Viewpoint;
}

export function seenFrom(viewpoint: Viewpoint | undefined, scope: EvaluationScope): EvaluationScope {
  return {
    machine: scope.machine,
    get sources() {
      return scope.sources;
    },
    get cycles() {
      return scope.cycles;
    },
    viewpoint,
  };
}

/** A register, symbol or read of memory in an expression, as it is written there. */
export interface Term {
  text: string;
  read: () => number;
}

const ZERO: Expression = { kind: 'number', value: 0 };
const [AND, OR] = ['&&', '||'].map((text) => asm6809Grammar.binary.get(text));

/** Parses once, to be evaluated many times, and adds its terms to `terms`. Both steps can throw InputError. */
export function compile(text: string, scope: EvaluationScope, terms: Term[] = []): () => number {
  const scanner = new Scanner(text, 0, true);
  try {
    const expression = parseExpression(scanner, grammarFor(scope, terms));
    scanner.skipSpace();
    if (scanner.peek()) throw scanner.expected('an operator');
    return () => valueOf(expression);
  } catch (error) {
    throw error instanceof SourceError ? new InputError(error.message) : error;
  }
}

export function evaluate(text: string, scope: EvaluationScope): number {
  return compile(text, scope)();
}

/** The operators are asm6809's, which are C's. Numbers and names are written as in the program's own dialect. */
function grammarFor(scope: EvaluationScope, terms: Term[]): Grammar {
  const { machine } = scope;
  const dialect = scope.sources.dialect === 'asm6809' ? asm6809Grammar : lwasmGrammar;
  const grammar: Grammar = {
    ...asm6809Grammar,
    binaryPattern: /\|\||&&|[=!<>]=|<<|>>|[-+*/%&|^<>]/y,
    term(scanner) {
      const start = scanner.at;
      const noted = (term: Expression): Expression => {
        terms.push({ text: scanner.text.slice(start, scanner.at), read: () => valueOf(term) });
        return term;
      };
      const call = scanner.take(/(byte|word)\s*\(/iy);
      if (call) {
        const operand = parseExpression(scanner, grammar);
        scanner.expect(')');
        const apply = /^b/i.test(call) ? machine.peek.bind(machine) : machine.peekWord.bind(machine);
        return noted({ kind: 'unary', apply, operand });
      }
      const term = dialect.term(scanner);
      if (term?.kind === 'symbol') return noted(named(term.name.text, scope));
      return term?.kind === 'here' ? live(() => machine.cpu.pc) : term;
    },
  };
  return grammar;
}

function live(read: () => number): Expression {
  return { kind: 'unary', apply: read, operand: ZERO };
}

function named(name: string, scope: EvaluationScope): Expression {
  const { machine, sources } = scope;
  const lowerCase = name.toLowerCase();
  if (isCpuRegister(lowerCase)) return live(() => machine.cpu[lowerCase]);
  if (lowerCase === 'cycles' && sources.symbol(name)?.name !== name) return live(() => scope.cycles);
  if (lowerCase === 'beam.line') return live(() => machine.beam.line);
  if (lowerCase === 'beam.cycle') return live(() => machine.beam.cycle);
  const symbol = sources.symbol(name, scope.viewpoint);
  if (symbol) return { kind: 'number', value: symbol.value };
  const register = registerNamed(name, scope);
  if (!register) throw new InputError(`"${name}" is neither a register nor a symbol`);
  return live(register.read);
}

function valueOf(expression: Expression): number {
  switch (expression.kind) {
    case 'number':
      return expression.value;
    case 'unary':
      return expression.apply(valueOf(expression.operand));
    case 'binary': {
      const { operator } = expression;
      const left = valueOf(expression.left);
      if (operator === (left ? OR : AND)) return Number(left !== 0);
      const value = operator.apply(left, valueOf(expression.right));
      if (!Number.isFinite(value)) throw new InputError('Division by zero');
      return Math.trunc(value);
    }
    case 'choice':
      return valueOf(valueOf(expression.condition) ? expression.whenTrue : expression.whenFalse);
    default:
      throw new InputError('Strings, macro arguments and numbered labels have no value in the debugger');
  }
}
