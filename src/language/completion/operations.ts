import { type CompletionItem, CompletionItemKind } from 'vscode-languageserver';
import { describeInstruction } from '../../isa/descriptions';
import { commentAt } from '../hover/comment-at';
import { directiveHelp } from '../hover/directives';
import type { Context } from '../workspace';

/** What can stand in a line's second field. */
export function operations({ program, source }: Context, inCase: (word: string) => string): CompletionItem[] {
  const { dialect } = source;
  const builtIn = dialect.keywords.flatMap((keyword): CompletionItem | [] => {
    const instruction = describeInstruction(keyword);
    const directive = directiveHelp(keyword, dialect.name);
    const label = inCase(keyword);
    if (instruction) return { label, kind: CompletionItemKind.Operator, detail: instruction.summary };
    if (!directive || !/^\.?\w/.test(keyword)) return [];
    const labelDetails = { detail: ` ${directive.operands}` };
    return { label, labelDetails, kind: CompletionItemKind.Keyword, detail: directive.summary };
  });
  const own = program.assembly.occurrences
    .filter(({ kind, role }) => kind !== 'symbol' && role === 'definition')
    .map(({ name, kind, at }) => ({
      label: name,
      kind: kind === 'macro' ? CompletionItemKind.Function : CompletionItemKind.Struct,
      detail: commentAt(program.source(at.file), at.line - 1) || kind,
    }));
  return [...builtIn, ...own];
}
