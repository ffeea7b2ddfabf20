import { type CompletionItem, CompletionItemKind } from 'vscode-languageserver';
import { hex16 } from '../../base/hex';
import type { Source } from '../source';
import type { Context } from '../workspace';

/** The global symbols, struct fields among them, and the local labels that this line can see. */
export function symbolsInScope({ program, source }: Context, line: number): CompletionItem[] {
  const globals = program.assembly.symbols
    .filter(({ local }) => !local)
    .map(({ name, value, kind }) => ({
      label: name,
      kind: kind === 'label' ? CompletionItemKind.Reference : CompletionItemKind.Constant,
      labelDetails: { description: Number.isInteger(value) && value >= 0 ? hex16(value) : String(value) },
      sortText: `2${name}`,
    }));
  const locals = [...new Set(localLabels(source, line))].map((label) => ({
    label,
    kind: CompletionItemKind.Reference,
    labelDetails: { description: 'local' },
    sortText: `1${label}`,
  }));
  return [...locals, ...globals];
}

/** Read from the text, because a macro's body or a skipped branch may never have been assembled. */
function localLabels(source: Source, line: number): string[] {
  const { dialect, lines } = source;
  const names: string[] = [];
  for (const [from, step] of [
    [line, -1],
    [line + 1, 1],
  ]) {
    for (let at = from; at >= 0 && at < lines.length; at += step) {
      const { blank, keyword, label, labelIsNumbered, pragmas } = source.line(at);
      if (at !== line && (blank || keyword === 'macro' || keyword === 'endm')) break;
      if (!label) continue;
      if (dialect.isLocal(label.text, pragmas)) names.push(label.text);
      else if (labelIsNumbered && label.text !== '!') names.push(label.text + (step < 0 ? 'b' : 'f'));
    }
  }
  return names;
}
