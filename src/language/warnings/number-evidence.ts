/** What shows that an operand is a number and not an address. */
import { type AssemblySymbol, bytesOf, type Occurrence, type Placement } from '../../assembler/assembly';
import { groupBy } from '../../base/group-by';
import type { LineParts } from '../line-parts';
import type { Program } from '../program';
import type { Source } from '../source';

export const BYTE_READ = /^(?:ld|cmp|add|adc|sub|sbc|and|or|eor|bit)[ab]$/;
export const WORD_READ = /^(?:(?:ld|cmp)[dxyu]|addd|subd)$/;
const MASKING = /^(?:and|or|eor|bit)[ab]$/;
const ADDS_BITS = /^or[ab]$/;
const POINTER_LOAD = /^ld[xyu]$/;
const TEXT_DIRECTIVE = /^fc[cnszvi]$/;

const CHARACTER = /^'.'?$/;
const BIT_PATTERN = /^(?:%[01_]{1,9}|0b[01_]{1,9}|[01]{8}b|\(?1\s*<<\s*\w+\)?)$/i;
const MASK_NAME = /mask|msk|(?:^|[_.])bits?(?:$|[_.\d])/i;
/** The built-in names below the I/O page that are addresses. */
const BUILT_IN_ADDRESS = /^(?:SYS|ROM)_|_BASE|_VIDEO_RAM$/;
const IO_PAGE = 0xff00;
/** STA and STB to PIA1's port B, whose top five bits are the VDG's mode. */
const MODE_STORES: Partial<Record<string, string>> = { a: '183,255,34', b: '247,255,34' };
const MOST_NESTED = 8;

export class NumberEvidence {
  private byId: Map<string, Occurrence[]> | undefined = undefined;
  private symbols: Map<string, AssemblySymbol[]> | undefined = undefined;
  private readonly reasons = new Map<string, string | undefined>();

  constructor(private readonly program: Program) {}

  /** Why the line's one operand is a number, as a clause. Undefined if it may well be an address. */
  forOperand(source: Source, line: number): string | undefined {
    const parts = source.line(line);
    const { keyword } = parts;
    const written = operandOf(parts);
    const readsByte = BYTE_READ.test(keyword);
    if (readsByte && CHARACTER.test(written)) return `${written} is a character`;
    if (readsByte && BIT_PATTERN.test(written)) return `${written} is a bit pattern`;

    const uses = referencesOn(source, line);
    if (uses.length === 0 || uses.some(({ pasted }) => pasted)) return undefined;
    const isOneName = uses[0].name === written;
    if (isOneName && POINTER_LOAD.test(keyword) && this.isText(uses[0])) return `${written} is a string`;
    const reason = this.forExpression(parts, uses, 0);
    if (reason || !readsByte || !uses.every((use) => this.isNeverAddress(use))) return reason;

    if (/\w\s*\|\s*\w/.test(written)) return `${written} is a set of bits`;
    if (MASKING.test(keyword) && isOneName && (MASK_NAME.test(written) || isOneBit(this.valueOf(uses[0]))))
      return `${written} is a mask that nothing stores to`;
    return this.setsMode(source, line) ? `${written} goes to the VDG as its mode` : undefined;
  }

  /** An offset from an address is an address, so every term must be a number. */
  private forExpression(parts: LineParts, uses: Occurrence[], nesting: number): string | undefined {
    if (uses.length === 0 || hasAddressTerm(parts)) return undefined;
    const reasons = uses.map((use) => this.forName(use, nesting));
    return reasons.includes(undefined) ? undefined : reasons[0];
  }

  private forName(use: Occurrence, nesting: number): string | undefined {
    if (!this.reasons.has(use.id) && nesting < MOST_NESTED)
      this.reasons.set(use.id, this.weigh(use, nesting));
    return this.reasons.get(use.id);
  }

  private weigh(use: Occurrence, nesting: number): string | undefined {
    const { name } = use;
    const definition = this.definitionOf(use);
    const defined = definition && this.lineOf(definition);
    if (!defined?.builtIn?.assigns || !definition) return undefined;
    if (this.program.isBuiltIn(definition.at.file)) {
      const isAddress = BUILT_IN_ADDRESS.test(name) || this.valueOf(definition) >= IO_PAGE;
      return isAddress ? undefined : `${name} is a value, not an address`;
    }
    if (!this.isNeverAddress(use)) return undefined;
    if (CHARACTER.test(operandOf(defined))) return `${name} is a character`;
    if (BIT_PATTERN.test(operandOf(defined))) return `${name} is a bit pattern`;
    const terms = referencesOn(this.program.source(definition.at.file), definition.at.line - 1);
    if (this.forExpression(defined, terms, nesting + 1)) return `${name} is a value, not an address`;

    const reads = this.referencesTo(use)
      .map((other) => this.lineOf(other))
      .filter(({ keyword }) => BYTE_READ.test(keyword) || /^(?:and|or)cc$/.test(keyword));
    const immediates = reads.filter(({ operands }) => operands?.at(0)?.mark === '#').length;
    const bare = reads.length - immediates;
    if (immediates === 0 || immediates < bare) return undefined;
    return `${name} has a # ${bare > 1 ? 'elsewhere' : 'everywhere else'}`;
  }

  /** A constant of one byte that nothing stores to, jumps to, points at or marks as direct. */
  private isNeverAddress(use: Occurrence): boolean {
    const definition = this.definitionOf(use);
    const defined = definition && this.lineOf(definition);
    if (!definition || !defined?.builtIn?.assigns || hasAddressTerm(defined)) return false;
    if (this.valueOf(definition) > 0xff) return false;
    if (this.program.isBuiltIn(definition.at.file)) return !BUILT_IN_ADDRESS.test(use.name);
    const terms = referencesOn(this.program.source(definition.at.file), definition.at.line - 1);
    const isLabel = (term: Occurrence): boolean => {
      const its = this.definitionOf(term);
      return its !== undefined && !this.lineOf(its).builtIn?.assigns;
    };
    return (
      !terms.some(isLabel) &&
      !this.referencesTo(use).some((other) => usesAsAddress(this.lineOf(other), other))
    );
  }

  private isText(use: Occurrence): boolean {
    const definition = this.definitionOf(use);
    if (!definition) return false;
    const { keyword, operands } = this.lineOf(definition);
    const text = operands?.at(0)?.expression;
    const isWritten = (other: Occurrence): boolean => /^(?:st|clr|inc|dec)/.test(this.lineOf(other).keyword);
    return (
      TEXT_DIRECTIVE.test(keyword) &&
      text?.kind === 'string' &&
      text.parts.join('').length > 2 &&
      !this.referencesTo(use).some(isWritten)
    );
  }

  /** A load that is stored to the VDG's mode, perhaps with more bits, from an address that would itself be a mode. */
  private setsMode(source: Source, line: number): boolean {
    const { assembly } = this.program;
    const load = source.placementsOn(line).at(0);
    if (!load) return false;
    const next = assembly.placements.indexOf(load) + 1;
    const addsBits = ({ at }: Placement): boolean =>
      ADDS_BITS.test(this.program.source(at.file).line(at.line - 1).keyword);
    const store = assembly.placements.slice(next, next + 2).find((line) => !addsBits(line));
    const address = bytesOf(assembly, load).at(-1) ?? 0;
    return (
      store !== undefined &&
      address % 8 === 0 &&
      bytesOf(assembly, store).join() === MODE_STORES[source.line(line).keyword.slice(-1)]
    );
  }

  private occurrencesOf({ id }: Occurrence): Occurrence[] {
    return (this.byId ??= groupBy(this.program.assembly.occurrences, (each) => each.id)).get(id) ?? [];
  }

  private definitionOf(use: Occurrence): Occurrence | undefined {
    return this.occurrencesOf(use).find(({ role }) => role === 'definition');
  }

  private referencesTo(use: Occurrence): Occurrence[] {
    return this.occurrencesOf(use).filter(({ role }) => role === 'reference');
  }

  /** Infinity where it has none. */
  private valueOf({ name }: Occurrence): number {
    this.symbols ??= groupBy(this.program.assembly.symbols, (symbol) => symbol.name);
    const values = this.symbols.get(name)?.map(({ value }) => value) ?? [Infinity];
    return values.reduce((most, value) => Math.max(most, value));
  }

  private lineOf({ at }: Occurrence): LineParts {
    return this.program.source(at.file).line(at.line - 1);
  }
}

function isOneBit(value: number): boolean {
  return Number.isInteger(Math.log2(value));
}

function operandOf({ text, operandsStart, operandsEnd }: LineParts): string {
  return text.slice(operandsStart, operandsEnd);
}

function referencesOn(source: Source, line: number): Occurrence[] {
  return source.occurrencesOn(line).filter(({ kind, role }) => kind === 'symbol' && role === 'reference');
}

function usesAsAddress({ keyword, operands = [], builtIn }: LineParts, { at }: Occurrence): boolean {
  if (builtIn?.makes !== 'code') return keyword === 'org';
  const [{ mark, inner, start } = { mark: '', inner: undefined, start: 0 }] = operands;
  if (operands.length > 1) return false;
  if (mark === '#') return POINTER_LOAD.test(keyword) && at.column - 1 === start + 1;
  if (mark || inner) return true;
  // In `base+OFFSET`, only the first term is the address.
  return !BYTE_READ.test(keyword) && at.column - 1 === start;
}

/** Whether the operand has `*`, or a number too large to be a byte. */
function hasAddressTerm({ operands }: LineParts): boolean {
  const pending = [operands?.at(0)?.expression];
  for (const term of pending) {
    if (term?.kind === 'binary') pending.push(term.left, term.right);
    else if (term?.kind === 'unary') pending.push(term.operand);
    else if (term?.kind === 'number' ? term.value > 0xff : term?.kind !== 'symbol' && term?.kind !== 'string')
      return true;
  }
  return false;
}
