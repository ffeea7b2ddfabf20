import type { AssemblySymbol, SourceLocation } from '../assembly';
import { sameValue, type Value } from './value';

export interface Definition {
  /** The name, with its scope if it is local. */
  id: string;
  name: string;
  value: Value;
  /** Bookkeeping is `hidden`: numbered labels, and where each section ends. */
  kind: AssemblySymbol['kind'] | 'variable' | 'hidden';
  at: SourceLocation | undefined;
  nextPlacement?: number;
  pass: number;
}

/**
 * Symbols outlive a pass, so a forward reference reads the last pass's value as a guess.
 * A pass whose guesses all came true is the final one.
 */
export class SymbolTable {
  pass = 0;
  private readonly exact = new Map<string, Definition>();
  private readonly caseless = new Map<string, Definition>();
  private readonly guesses = new Map<string, Value | undefined>();

  constructor(
    /** A symbol stays defined through passes that skip its definition. */
    private readonly remembers: boolean,
  ) {}

  startPass(): void {
    this.pass++;
    this.guesses.clear();
  }

  /** Only what this pass has defined so far. */
  current(id: string): Definition | undefined {
    const definition = this.find(id);
    return definition?.pass === this.pass ? definition : undefined;
  }

  read(id: string): Definition | undefined {
    const definition = this.find(id);
    if (definition?.pass !== this.pass) this.guesses.set(id, definition?.value);
    return definition;
  }

  define(definition: Definition, caseless = false): void {
    this.exact.set(definition.id, definition);
    if (caseless) this.caseless.set(definition.id.toLowerCase(), definition);
  }

  /** Ends a pass. Gives the id of a symbol that it guessed wrong, if there is one. */
  finishPass(): string | undefined {
    if (!this.remembers && this.pass > 1) {
      for (const table of [this.exact, this.caseless]) {
        for (const definition of table.values()) {
          if (definition.pass !== this.pass)
            table.delete(table === this.exact ? definition.id : definition.id.toLowerCase());
        }
      }
    }
    for (const [id, guess] of this.guesses) if (!sameValue(guess, this.find(id)?.value)) return id;
    return undefined;
  }

  find(id: string): Definition | undefined {
    return this.exact.get(id) ?? (this.caseless.size > 0 ? this.caseless.get(id.toLowerCase()) : undefined);
  }

  /** Those that hold a number, in order of first definition. */
  list(): AssemblySymbol[] {
    const symbols: AssemblySymbol[] = [];
    for (const { id, name, value, kind, at, nextPlacement } of this.exact.values()) {
      if (kind === 'hidden' || typeof value.scalar !== 'number') continue;
      const shown = kind === 'label' ? kind : 'constant';
      symbols.push({
        name,
        value: Math.trunc(value.scalar),
        kind: shown,
        local: id !== name,
        at,
        nextPlacement,
        struct: value.struct,
      });
    }
    return symbols;
  }
}
