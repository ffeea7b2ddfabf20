import { checkPasted } from '../limits';
import type { Expression, Name, Operand, Parts, Span } from '../parsing/syntax';
import type { Pass } from '../pass';
import { SourceError } from '../source-error';
import { scalarValue, toNumber, type Value } from './value';

type Scalar = Value['scalar'];
type Reference = Extract<Expression, { kind: 'symbol' | 'parameter' | 'nearest' }>;

export class Evaluator {
  /** The arguments of the macro being expanded. */
  parameters: readonly Value[] = [];
  private undefinedIsZero = false;
  private knownFrom = 0;
  /** Those of the expression last evaluated. */
  private gaps = 0;
  private span: Span | undefined = undefined;

  constructor(private readonly pass: Pass) {}

  operand(operand: Operand): Value {
    const { expression, register, inner, mark } = operand;
    if (!expression) {
      const kind = register ? 'register' : inner ? 'brackets' : 'empty';
      const values = inner?.map((each) => this.operand(each));
      return {
        kind,
        scalar: 0,
        knownFrom: 0,
        gaps: 0,
        mark,
        span: operand,
        register,
        step: operand.step,
        inner: values,
      };
    }
    this.span = operand;
    if (expression.kind === 'symbol' || expression.kind === 'parameter') {
      const value = this.reference(expression);
      if (value.kind === 'scalar')
        return scalarValue(value.scalar, value.knownFrom, value.gaps, mark, operand);
      return { ...value, span: operand, inner: value.inner?.map((each) => ({ ...each, span: operand })) };
    }
    this.knownFrom = 0;
    const scalar = this.evaluate(expression);
    return scalarValue(scalar, this.knownFrom, this.gaps, mark, operand);
  }

  /** As `operand`, for a conditional in which an undefined symbol counts as 0. */
  lenient(operand: Operand): Value {
    this.undefinedIsZero = true;
    try {
      return this.operand(operand);
    } finally {
      this.undefinedIsZero = false;
    }
  }

  text(name: Name): string {
    return name.parts ? this.paste(name.parts, name) : name.text;
  }

  private paste(parts: Parts, span: Span | undefined): string {
    let text = '';
    for (const part of parts) {
      if (typeof part === 'string') {
        text += part;
      } else {
        const { register, scalar } = this.parameter(part, span);
        text += register ?? String(scalar ?? '');
        checkPasted(text.length);
      }
    }
    return text;
  }

  private parameter(index: number, span: Span | undefined): Value {
    if (index >= 1 && index <= this.parameters.length) return this.parameters[index - 1];
    throw new SourceError(`There is no macro argument ${index} here`, span);
  }

  private reference(expression: Reference): Value {
    if (expression.kind === 'parameter') return this.parameter(expression.index, this.span);
    const { names, report, dialect } = this.pass;
    const { name } = expression;
    if (expression.kind === 'nearest') {
      const value = names.readNearest(name, expression.forward);
      if (!value)
        report.error(
          `There is no label "${name.text}" ${expression.forward ? 'after' : 'before'} this line`,
          name,
        );
      return value ?? scalarValue(undefined, 0);
    }
    const value = names.read(name, this.undefinedIsZero && !dialect.remembersPasses);
    if (value) {
      if (value.scalar === undefined)
        report.unresolved(`"${this.text(name)}" has no value: its definition goes in a circle`, name);
      return value;
    }
    if (this.undefinedIsZero) return scalarValue(0, 0);
    report.error(`"${this.text(name)}" is not defined`, name, {
      code: 'undefined-symbol',
      subject: this.text(name),
    });
    return scalarValue(undefined, 0);
  }

  private evaluate(expression: Expression): Scalar {
    this.gaps = 0;
    switch (expression.kind) {
      case 'number':
        return expression.value;
      case 'string':
        return this.paste(expression.parts, this.span);
      case 'here':
      case 'loadAddress': {
        const { pc, put, knownFrom, gaps } = this.pass.output.section;
        this.gaps = gaps;
        this.knownFrom = Math.max(this.knownFrom, knownFrom);
        return expression.kind === 'here' ? pc : put;
      }
      case 'symbol':
      case 'parameter':
      case 'nearest': {
        const value = this.reference(expression);
        if (value.register ?? value.inner)
          throw new SourceError('Only numbers and strings can be part of an expression', this.span);
        this.knownFrom = Math.max(this.knownFrom, value.knownFrom);
        this.gaps = value.gaps;
        return value.scalar;
      }
      case 'unary': {
        const operand = this.evaluate(expression.operand);
        return operand === undefined ? undefined : expression.apply(toNumber(operand));
      }
      case 'binary':
        return this.binary(expression);
      case 'choice': {
        const condition = this.evaluate(expression.condition);
        if (condition === undefined) return undefined;
        return this.evaluate(Math.trunc(toNumber(condition)) ? expression.whenTrue : expression.whenFalse);
      }
    }
  }

  private binary(expression: Extract<Expression, { kind: 'binary' }>): Scalar {
    const { operator } = expression;
    const left = this.evaluate(expression.left);
    const leftGaps = this.gaps;
    const right = this.evaluate(expression.right);
    this.gaps = operator.sign ? leftGaps + operator.sign * this.gaps : leftGaps || this.gaps;
    if (left === undefined || right === undefined) return undefined;
    if (operator.comparesText && typeof left === 'string' && typeof right === 'string') {
      return operator.apply(Number(left > right), Number(left < right));
    }
    const result = operator.apply(toNumber(left), toNumber(right));
    if (Number.isFinite(result)) return result;
    this.pass.report.error(
      Math.trunc(toNumber(right)) ? 'The result is too large' : 'Division by zero',
      this.span,
    );
    return undefined;
  }
}

/** The whole number in an operand; undefined while it is not known. An empty operand is 0. */
export function integer(value: Value): number | undefined {
  if (value.kind === 'register' || value.kind === 'brackets') {
    const found = value.register ? `the register ${value.register.toUpperCase()}` : 'square brackets';
    throw new SourceError(`Expected a number, not ${found}`, value.span);
  }
  return value.scalar === undefined ? undefined : Math.trunc(toNumber(value.scalar));
}

export function string(value: Value): string {
  if (typeof value.scalar === 'string') return value.scalar;
  throw new SourceError('Expected a string in quotes', value.span);
}
