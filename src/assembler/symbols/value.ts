import type { StructLayout } from '../assembly';
import type { Mark, Span } from '../parsing/syntax';

/** An evaluated operand. asm6809's symbols and macro arguments can hold any kind. */
export interface Value {
  kind: 'empty' | 'scalar' | 'register' | 'brackets';
  /** Undefined while it rests on a symbol with no value. */
  scalar: number | string | undefined;
  /** The step of the pass from which a reader going top to bottom knows it. */
  knownFrom: number;
  /**
   * For an address, how many blocks of a length not yet known lie between its ORG and it.
   * In the distance between two addresses that no such block parts, they cancel.
   */
  gaps: number;
  mark: Mark;
  span: Span | undefined;
  register?: string;
  step?: number;
  inner?: Value[];
  /** As for an AssemblySymbol. */
  struct?: StructLayout;
}

export function scalarValue(
  scalar: Value['scalar'],
  knownFrom: number,
  gaps = 0,
  mark: Mark = '',
  span?: Span,
): Value {
  return { kind: 'scalar', scalar, knownFrom: scalar === undefined ? Infinity : knownFrom, gaps, mark, span };
}

/** A string counts as its last four characters, the last one lowest. */
export function toNumber(scalar: number | string): number {
  if (typeof scalar === 'number') return scalar;
  let value = 0;
  for (const character of scalar.slice(-4)) value = value * 256 + (character.charCodeAt(0) & 0xff);
  return value;
}

export function sameValue(a: Value | undefined, b: Value | undefined): boolean {
  if (!a || !b) return a === b;
  return (
    a.scalar === b.scalar && a.knownFrom === b.knownFrom && a.gaps === b.gaps && a.register === b.register
  );
}
