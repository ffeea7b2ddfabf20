/** Offsets into a line's text; `end` is just past it. */
export interface Span {
  start: number;
  end: number;
}

/** Text with the numbers of the macro arguments to paste between. */
export type Parts = readonly (string | number)[];

export interface Name extends Span {
  text: string;
  parts?: Parts;
}

export interface BinaryOperator {
  precedence: number;
  /** Gives no finite number for a division by zero. */
  apply: (left: number, right: number) => number;
  /** 1 for addition and -1 for subtraction, in which a Value's `gaps` can cancel. */
  sign?: number;
  /** Given two strings, it compares them as text. */
  comparesText?: boolean;
}

export type Expression =
  | { kind: 'number'; value: number }
  | { kind: 'string'; parts: Parts }
  | { kind: 'symbol'; name: Name }
  | { kind: 'parameter'; index: number }
  | { kind: 'here' | 'loadAddress' }
  /** The nearest label of that name, backwards or forwards: `10b`, `>`. */
  | { kind: 'nearest'; name: Name; forward: boolean }
  | { kind: 'unary'; apply: (operand: number) => number; operand: Expression }
  | { kind: 'binary'; operator: BinaryOperator; left: Expression; right: Expression }
  | { kind: 'choice'; condition: Expression; whenTrue: Expression; whenFalse: Expression };

export type Mark = '' | '#' | '<<' | '<' | '>';

/** One item between commas. With no expression, register or inner list it is empty, as before the comma of `,x`. */
export interface Operand extends Span {
  mark: Mark;
  expression?: Expression;
  /** In lower case. */
  register?: string;
  /** The register's auto-increment, or decrement if negative. */
  step?: number;
  /** The list in square brackets. */
  inner?: Operand[];
}

export interface Operands {
  list: Operand[];
  /** Text joined to the last operand that the dialect drops. */
  dropped?: Span;
  /** The reading in which what looks like a comment is the rest of a name. It holds if that name is defined. */
  joined?: { name: Name; operands: Operands };
}

/** What an operation takes. lwasm reads each differently; asm6809 has one grammar for all but `none`. */
export type OperandSyntax =
  | 'none'
  | 'address8'
  | 'address16'
  | 'branch'
  | 'registers'
  | 'flagsToSet'
  | 'flagsToClear'
  | 'expressions'
  | 'string'
  | 'stringAndBytes'
  | 'path'
  | 'words'
  | 'text'
  | 'macroArguments';

export interface Fields {
  blank: boolean;
  label?: Name;
  /** The label may be repeated, and is found by direction: `10`, `!`. */
  labelIsNumbered?: boolean;
  operation?: Name;
  /** The operation in lower case. */
  keyword: string;
  operandsStart: number;
  /** `??` before the operation: do not look for a macro. */
  bypassesMacros?: boolean;
}

/** For a dialect to fill in. Every property is there from the start, so that all lines have one shape in V8. */
export function emptyFields(text: string): Fields {
  return {
    blank: false,
    label: undefined,
    labelIsNumbered: false,
    operation: undefined,
    keyword: '',
    operandsStart: text.length,
    bypassesMacros: false,
  };
}

export function stringOperand(text: string, start: number, end: number): Operand {
  return { start, end, mark: '', expression: { kind: 'string', parts: [text] } };
}
