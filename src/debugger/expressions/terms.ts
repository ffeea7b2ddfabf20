/** The terms of the debugger's expressions that the assembler's lack: registers, memory, items and fields. */
import type { AssemblySymbol } from '../../assembler/assembly';
import { grammar as asm6809Grammar } from '../../assembler/dialects/asm6809/grammar';
import { grammar as lwasmGrammar } from '../../assembler/dialects/lwasm/grammar';
import { limits } from '../../assembler/limits';
import { type Grammar, parseExpression } from '../../assembler/parsing/expression-parser';
import type { Scanner } from '../../assembler/parsing/scanner';
import type { Expression } from '../../assembler/parsing/syntax';
import { InputError } from '../../base/input-error';
import { isCpuRegister } from '../../chips/mc6809/register-names';
import { peekAt, RAM } from '../inspection/homes';
import { itemOf, type Items } from '../inspection/item-parts';
import { shiftOf } from '../inspection/moved-variables';
import { variableItems } from '../inspection/program-data';
import { registerNamed } from '../inspection/register-names';
import {
  type Anchor,
  anchorAt,
  checkedField,
  checkedItem,
  symbolAnchor,
  type Target,
  targetFrom,
} from './anchors';
import type { EvaluationScope } from './scope';
import { live, valueOf } from './value-of';

/** A register, symbol or read of memory in an expression, as it is written there. */
export interface Term {
  text: string;
  read: () => number;
}

/** Which is meant by a name that both a register and a symbol have. */
export type Precedence = 'register' | 'symbol';

type FindAnchor = () => Anchor | undefined;

const [PLUS, MINUS] = ['+', '-'].map((text) => asm6809Grammar.binary.get(text));
const FIELD_PATH = /\.(?:[\w.@$?]|[^\s\0-\x7f])+/y;
const MARK = /[#<>](?=[a-z_.@])/iy;

/** The operators are asm6809's, which are C's. Numbers and names are written as in the program's own dialect. */
export class TermReader {
  private readonly grammar: Grammar = {
    ...asm6809Grammar,
    binaryPattern: /\|\||&&|[=!<>]=|<<|>>|[-+*/%&|^<>]/y,
    term: () => this.term(),
  };
  private readonly dialect: Grammar;
  private readonly anchors = new Map<Expression, FindAnchor>();
  private brackets = 0;

  constructor(
    private readonly scanner: Scanner,
    private readonly scope: EvaluationScope,
    private readonly terms: Term[],
    private precedence: Precedence,
  ) {
    this.dialect = scope.sources.dialect === 'asm6809' ? asm6809Grammar : lwasmGrammar;
  }

  expression(): Expression {
    return parseExpression(this.scanner, this.grammar);
  }

  /** For an expression that this has read. */
  target(expression: Expression): () => Target {
    const anchor = this.anchorOf(expression);
    const exact = this.anchors.has(expression);
    return () => targetFrom(valueOf(expression), anchor(), exact);
  }

  /** A label plus or minus a number is still that label's; the distance between two is not. */
  private anchorOf(expression: Expression): FindAnchor {
    if (expression.kind === 'choice') {
      const { condition, whenTrue, whenFalse } = expression;
      const [first, second] = [this.anchorOf(whenTrue), this.anchorOf(whenFalse)];
      return () => (valueOf(condition) ? first() : second());
    }
    if (expression.kind !== 'binary' || ![PLUS, MINUS].includes(expression.operator))
      return this.anchors.get(expression) ?? (() => undefined);
    const [left, right] = [this.anchorOf(expression.left), this.anchorOf(expression.right)];
    return () => {
      const [one, other] = [left(), right()];
      if (!one || !other) return expression.operator === PLUS ? (one ?? other) : one;
      if (one.home === RAM) return one;
      // The lower of two is an offset, from a block at ORG 0.
      if (expression.operator === PLUS) return one.address < other.address ? other : one;
      return other.address > 0xff ? undefined : one;
    };
  }

  private anchored(expression: Expression, anchor: FindAnchor): Expression {
    this.anchors.set(expression, anchor);
    return expression;
  }

  private term(): Expression | undefined {
    const { scanner, scope } = this;
    const start = scanner.at;
    const noted = (term: Expression): Expression => {
      this.terms.push({ text: scanner.text.slice(start, scanner.at), read: () => valueOf(term) });
      return term;
    };
    const call = scanner.take(/(byte|word)\s*\(/iy);
    if (call) {
      const target = this.target(this.enclosed(')'));
      const size = /^b/i.test(call) ? 1 : 2;
      return noted(live(() => peekAt(scope.machine, target(), size)));
    }
    if (this.takeRamPrefix()) return this.inRam();
    const mark = scanner.take(MARK);
    const term = this.dialect.term(scanner);
    if (term?.kind !== 'symbol') return term?.kind === 'here' ? live(() => scope.machine.cpu.pc) : term;
    const named = this.named(term.name.text, mark || scanner.peek() === '[' ? 'symbol' : this.precedence);
    const whole = this.withParts(named, term.name.start);
    return noted(mark === '<' ? this.inDirectPage(whole) : whole);
  }

  /** Within brackets, a register's name is the register again. */
  private enclosed(close: string): Expression {
    const { precedence } = this;
    if (++this.brackets > limits.operators)
      throw new InputError(`this expression is past the limit of ${limits.operators} brackets`);
    this.precedence = 'register';
    const inner = this.expression();
    this.scanner.expect(close);
    this.precedence = precedence;
    return inner;
  }

  /** In `a ? ram:0`, it may be the program's symbol. */
  private takeRamPrefix(): boolean {
    const { scanner, scope } = this;
    if (scanner.text.slice(0, scanner.at).includes('?') && scope.sources.symbol(RAM)) return false;
    return scanner.take(/(?:ram:\s*)+/iy) !== undefined;
  }

  private inRam(): Expression {
    const address = this.scanner.accept('(') ? this.enclosed(')') : this.term();
    if (!address) throw this.scanner.expected('an address');
    const inner = this.anchors.get(address);
    const read = (): number => valueOf(address);
    return this.anchored(live(read), () => {
      const items = inner?.()?.items;
      return items ? anchorAt({ ...items, home: RAM, name: undefined }) : { address: read(), home: RAM };
    });
  }

  private inDirectPage(term: Expression): Expression {
    const read = (): number => (this.scope.machine.cpu.dp << 8) | (valueOf(term) & 0xff);
    const anchor = this.anchorOf(term);
    return this.anchored(live(read), () => (read() === valueOf(term) ? anchor() : undefined));
  }

  private named(name: string, precedence: Precedence): Expression {
    const { scope } = this;
    const { machine, sources } = scope;
    const lowerCase = name.toLowerCase();
    if (isCpuRegister(lowerCase) && (precedence === 'register' || !sources.program.symbol(name)))
      return live(() => machine.cpu[lowerCase]);
    if (lowerCase === 'cycles' && sources.symbol(name)?.name !== name) return live(() => scope.cycles);
    if (lowerCase === 'beam.line') return live(() => machine.beam.line);
    if (lowerCase === 'beam.cycle') return live(() => machine.beam.cycle);
    const symbol = sources.symbol(name, scope.viewpoint);
    if (symbol) return this.symbol(symbol);
    const register = registerNamed(name, scope);
    if (register) return live(register.read);
    const field = this.fieldWithNoSymbol(name);
    if (!field) throw new InputError(`"${name}" is neither a register nor a symbol`);
    return this.anchored({ kind: 'number', value: field.address }, () => anchorAt(field));
  }

  /** A constant's anchor takes a search of the code, so it waits until it is wanted. */
  private symbol(symbol: AssemblySymbol): Expression {
    const { scope } = this;
    const anchors = new Map<number, Anchor | undefined>();
    return this.anchored(
      live(() => symbol.value + shiftOf(symbol, scope)),
      () => {
        const shift = shiftOf(symbol, scope);
        if (!anchors.has(shift)) anchors.set(shift, symbolAnchor(symbol, scope));
        return anchors.get(shift);
      },
    );
  }

  /** The assembler names the fields of an instance, but not those of `hero rmb sizeof{point}`. */
  private fieldWithNoSymbol(name: string): Items | undefined {
    const { scope } = this;
    for (let dot = name.lastIndexOf('.'); dot > 0; dot = name.lastIndexOf('.', dot - 1)) {
      const owner = scope.sources.symbol(name.slice(0, dot), scope.viewpoint);
      const items = owner && variableItems(owner, scope);
      if (items?.struct) return checkedField(name.slice(0, dot), items, name.slice(dot + 1));
    }
    return undefined;
  }

  /** Any `[index]` and `.field` after a name that began at `start`. The types are checked now, and the indexes later. */
  private withParts(whole: Expression, start: number): Expression {
    const { scanner } = this;
    if (scanner.peek() !== '[') return whole;
    const first = this.anchors.get(whole)?.()?.items;
    if (!first) throw new InputError(`${scanner.text.slice(start, scanner.at)} is not an array`);
    const steps: ((items: Items) => Items)[] = [];
    for (let type = first; ;) {
      const text = scanner.text.slice(start, scanner.at);
      const path = scanner.take(FIELD_PATH)?.slice(1);
      if (path !== undefined) {
        steps.push((items) => checkedField(text, items, path));
        type = checkedField(text, type, path);
      } else if (scanner.accept('[')) {
        const index = this.enclosed(']');
        steps.push((items) => checkedItem(text, items, valueOf(index)));
        type = itemOf(type, 0);
      } else break;
    }
    const part = (): Items => steps.reduce((items, step) => step(items), first);
    return this.anchored(
      live(() => part().address),
      () => anchorAt(part()),
    );
  }
}
