import {
  type Connection,
  type SemanticTokens,
  SemanticTokensBuilder,
  type ServerCapabilities,
} from 'vscode-languageserver';
import { groupBy } from '../base/group-by';
import { fadesUnnecessary } from './diagnostics/to-protocol';
import { classify, type NameClass } from './names/classify';
import { namesOf } from './names/name-index';
import { skippedLines } from './skipped-lines';
import type { Context, Workspace } from './workspace';

const TYPE_OF: Record<NameClass, string> = {
  code: 'function',
  data: 'variable',
  constant: 'enumMember',
  macro: 'macro',
  struct: 'struct',
  field: 'property',
};
const tokenTypes = [...Object.values(TYPE_OF), 'comment'];
const tokenModifiers = ['declaration', 'inactive'];
const [DECLARATION, INACTIVE] = [1, 2];

function tokensOf({ program, source }: Context, skippedAsComments: boolean): SemanticTokens {
  const builder = new SemanticTokensBuilder();
  const names = namesOf(program);
  const mentions = groupBy(names.in(source), ({ line }) => line);
  const skipped = new Set(skippedAsComments ? skippedLines(source) : []);
  source.lines.forEach((text, line) => {
    if (skipped.has(line)) {
      if (text) builder.push(line, 0, text.length, tokenTypes.indexOf('comment'), INACTIVE);
      return;
    }
    for (const mention of mentions.get(line) ?? []) {
      const { key, role, start, end, evidence } = mention;
      const definition = role === 'definition' ? mention : names.definition(key);
      if (!definition || evidence === 'pasted') continue;
      const type = tokenTypes.indexOf(TYPE_OF[classify(definition, program)]);
      builder.push(line, start, end - start, type, role === 'definition' ? DECLARATION : 0);
    }
  });
  return builder.build();
}

/** An editor that cannot fade skipped lines gets them in the colour of comments. */
export function registerSemanticTokens(connection: Connection, workspace: Workspace): ServerCapabilities {
  const { semanticTokens } = connection.languages;
  semanticTokens.on(({ textDocument }) => {
    const context = workspace.context(textDocument.uri);
    return context ? tokensOf(context, !fadesUnnecessary(workspace.client)) : { data: [] };
  });
  workspace.onChange((cause) => {
    if (cause === 'other' && workspace.client.workspace?.semanticTokens?.refreshSupport)
      semanticTokens.refresh();
  });
  return { semanticTokensProvider: { legend: { tokenTypes, tokenModifiers }, full: true } };
}
