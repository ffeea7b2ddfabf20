import type { Position } from 'vscode-languageserver';
import type { Name } from '../../assembler/parsing/syntax';
import { groupBy } from '../../base/group-by';
import { blocksOf } from '../blocks';
import type { Program } from '../program';
import type { Source } from '../source';
import { assembledMentions } from './assembled-mentions';
import type { Mention } from './mention';
import { StructNames } from './struct-names';
import { assertedNames, operandNames, PLACEHOLDER } from './written-names';

const indexes = new WeakMap<Program, NameIndex>();

export function namesOf(program: Program): NameIndex {
  const index = indexes.get(program) ?? new NameIndex(program);
  indexes.set(program, index);
  return index;
}

/** Every mention of a name in a program: the assembler's, and those in the lines that it did not assemble. */
export class NameIndex {
  private readonly structs: StructNames;
  private readonly assembled: Map<string, Mention[]>;
  private readonly definitions = new Map<string, Mention>();
  private readonly files = new Map<string, Mention[]>();
  private keyed: Map<string, Mention[]> | undefined = undefined;

  constructor(private readonly program: Program) {
    this.structs = new StructNames(program.assembly.occurrences);
    const mentions = assembledMentions(program, this.structs);
    this.assembled = groupBy(mentions, ({ path }) => path);
    for (const mention of mentions)
      if (mention.role === 'definition') this.definitions.set(mention.key, mention);
  }

  /** The files that were read as text, which leaves out INCLUDEBIN's. */
  get sources(): Source[] {
    const { program } = this;
    const paths = new Set([program.path, ...program.assembly.pragmaChanges.map(({ file }) => file)]);
    return [...paths].map((path) => program.source(path));
  }

  get all(): Mention[] {
    return this.sources.flatMap((source) => this.in(source));
  }

  /** In the order of the text. */
  in(source: Source): Mention[] {
    let mentions = this.files.get(source.path);
    if (!mentions) {
      const assembled = this.assembled.get(source.path) ?? [];
      mentions = [...assembled, ...this.unassembled(source, assembled)];
      mentions.sort((a, b) => a.line - b.line || a.start - b.start);
      this.files.set(source.path, mentions);
    }
    return mentions;
  }

  at(source: Source, { line, character }: Position): Mention | undefined {
    return this.in(source).findLast(
      (each) => each.line === line && each.start <= character && character <= each.end,
    );
  }

  of(key: string): Mention[] {
    return (this.keyed ??= groupBy(this.all, (mention) => mention.key)).get(key) ?? [];
  }

  /** The last that was assembled. */
  definition(key: string): Mention | undefined {
    return this.definitions.get(key);
  }

  private unassembled(source: Source, assembled: Mention[]): Mention[] {
    const { dialect, path } = source;
    const scopes = localScopes(source);
    const inStruct = new Set(
      blocksOf(source).flatMap(({ kind, first, last }) =>
        kind === 'struct' ? Array.from({ length: last - first }, (_, index) => first + 1 + index) : [],
      ),
    );
    const known = groupBy(assembled, ({ line }) => line);
    const locals = new Map(
      assembled
        .filter(({ key, name }) => key !== name)
        .map(({ name, line, key }) => [`${name} ${path}:${scopes[line]}`, key]),
    );
    const found: Mention[] = [];
    source.lines.forEach((_, line) => {
      const parts = source.line(line);
      // Every name on such a line has been met, unless it is in an assertion or the untaken half of a `? :`.
      const isPlain = parts.builtIn && !/\?|assert/i.test(parts.text);
      if (isPlain && source.placementsOn(line).length > 0) return;
      const add = (word: Name, kind: Mention['kind'], role: Mention['role'], sure: boolean): void => {
        const { text, start, end } = word;
        if (PLACEHOLDER.test(text) || known.get(line)?.some((each) => each.start < end && start < each.end))
          return;
        const scoped = `${text} ${path}:${scopes[line]}`;
        let key = dialect.isLocal(text, parts.pragmas) ? (locals.get(scoped) ?? scoped) : text;
        if (kind !== 'symbol') key = `${kind} ${kind === 'macro' ? dialect.macroKey(text) : text}`;
        // Without its struct's name, a field is tied to its uses only by a guess.
        const evidence = sure && kind !== 'field' ? 'parsed' : 'guessed';
        const pieces = kind === 'symbol' ? this.structs.pieces(text, text) : undefined;
        for (const { offset, ...piece } of pieces ?? [{ key, kind, name: text, offset: 0 }]) {
          const from = start + offset;
          found.push({ ...piece, role, path, line, start: from, end: from + piece.name.length, evidence });
        }
      };
      const { label, operation, builtIn, keyword } = parts;
      if (label && dialect.symbolPattern.test(label.text)) {
        const plain = inStruct.has(line) ? 'field' : 'symbol';
        add(
          label,
          /^macro?$/.test(keyword) ? 'macro' : keyword === 'struct' ? 'struct' : plain,
          'definition',
          true,
        );
      }
      if (operation && !builtIn) {
        add(
          operation,
          this.definitions.has(`struct ${operation.text}`) ? 'struct' : 'macro',
          'reference',
          true,
        );
      }
      const { names, sure } = operandNames(parts, dialect);
      for (const name of names) add(name, 'symbol', 'reference', sure);
      for (const name of assertedNames(parts, source)) {
        const isKnown = this.definitions.has(name.text) || this.structs.pieces(name.text, name.text);
        if (isKnown) add(name, 'symbol', 'reference', true);
      }
    });
    return found;
  }
}

/** A number for each line, equal for those that share local labels: a macro, or a paragraph. */
export function localScopes(source: Source): number[] {
  let first = 0;
  const scopes = source.lines.map((_, line) => (source.line(line).blank ? (first = line) : first));
  for (const block of blocksOf(source))
    if (block.kind === 'macro') scopes.fill(-1 - block.first, block.first, block.last + 1);
  return scopes;
}
