import { type DocumentSymbol, Range, SymbolKind } from 'vscode-languageserver';
import { blocksOf } from '../blocks';
import { classify, type NameClass } from '../names/classify';
import { mentionRange } from '../names/mention';
import { namesOf } from '../names/name-index';
import type { Context } from '../workspace';

const KINDS: Record<NameClass, SymbolKind> = {
  code: SymbolKind.Function,
  data: SymbolKind.Variable,
  constant: SymbolKind.Constant,
  macro: SymbolKind.Method,
  struct: SymbolKind.Struct,
  field: SymbolKind.Field,
};

/** A label runs up to the next, and holds its local labels; a macro or struct holds what it defines. */
export function outlineOf({ program, source }: Context): DocumentSymbol[] {
  const blockEnds = new Map(blocksOf(source).map(({ first, last }) => [first, last]));
  const linesFrom = (first: number, last: number): Range =>
    Range.create(first, 0, last, source.lines[last].length);
  const outline: DocumentSymbol[] = [];
  let label: DocumentSymbol | undefined;
  let block: DocumentSymbol | undefined;
  const endLabel = (next: number): void => {
    if (!label) return;
    const first = label.range.start.line;
    // The comment above the next label belongs to that one.
    let last = Math.max(next - 1, first);
    while (last > first && !source.line(last).operation && !source.line(last).label) last--;
    label.range = linesFrom(first, last);
  };
  for (const mention of namesOf(program).in(source)) {
    const { name, role, line, evidence } = mention;
    const { pragmas, labelIsNumbered } = source.line(line);
    if (role !== 'definition' || evidence === 'pasted' || labelIsNumbered) continue;
    const nameClass = classify(mention, program);
    const isBlock = nameClass === 'macro' || nameClass === 'struct';
    const range = linesFrom(line, isBlock ? (blockEnds.get(line) ?? line) : line);
    const symbol = {
      name,
      kind: KINDS[nameClass],
      range,
      selectionRange: mentionRange(mention),
      children: [],
    };
    if (block && line <= block.range.end.line) block.children?.push(symbol);
    else if (label && source.dialect.isLocal(name, pragmas)) label.children?.push(symbol);
    else {
      endLabel(line);
      outline.push(symbol);
      label = nameClass === 'code' || nameClass === 'data' ? symbol : undefined;
      block = isBlock ? symbol : undefined;
    }
  }
  endLabel(source.lines.length);
  return outline;
}
