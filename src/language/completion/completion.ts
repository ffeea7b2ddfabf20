import {
  type CompletionItem,
  CompletionItemKind,
  type Connection,
  type Position,
  type ServerCapabilities,
  TextEdit,
} from 'vscode-languageserver';
import type { FileSystem } from '../../host/file-system';
import { mnemonics } from '../../isa/instructions';
import { completionFor } from '../for-client';
import { splitLine } from '../line-parts';
import { rangeOf } from '../ranges';
import type { Source } from '../source';
import type { Context, Workspace } from '../workspace';
import { hardwareNames } from './hardware-names';
import { operations } from './operations';
import { includablePaths } from './paths';
import { registersAfter } from './registers';
import { symbolsInScope } from './symbols';

/** The items, and the column from which they replace what has been typed. */
interface Offer {
  start: number;
  items: CompletionItem[];
}

const PATH_TRIGGERS = ['"', '/'];

export function registerCompletion(connection: Connection, workspace: Workspace): ServerCapabilities {
  connection.onCompletion((params) => {
    const cursor = workspace.contextAt(params);
    const offer =
      cursor && offerAt(cursor, cursor.position, workspace.files, params.context?.triggerCharacter);
    if (!offer) return [];
    const range = rangeOf(params.position.line, { start: offer.start, end: cursor.position.character });
    const unique = new Map(offer.items.map((item) => [item.label, item]));
    return [...unique.values()].map((item) => ({
      ...completionFor(workspace.client, item),
      textEdit: TextEdit.replace(range, item.label),
    }));
  });
  return { completionProvider: { triggerCharacters: [',', ...PATH_TRIGGERS] } };
}

function offerAt(
  context: Context,
  { line, character }: Position,
  files: FileSystem,
  trigger?: string,
): Offer | undefined {
  const { source } = context;
  const typed = source.line(line).text.slice(0, character);
  // With a letter at the cursor, a field that is still empty is found like any other.
  const { operation, keyword, builtIn, operandsStart } = splitLine(
    `${typed}z`,
    source.dialect,
    source.line(line).pragmas,
  );
  if (!operation) return undefined;
  if (operation.end > character) {
    const inCase = caseOf(typed.slice(operation.start), source);
    return trigger ? undefined : { start: operation.start, items: operations(context, inCase) };
  }
  const field = typed.slice(operandsStart);
  if (builtIn?.syntax === 'path') {
    const path = /^["']?([^"';]*[\\/])?([^"';\\/]*)$/.exec(field);
    if (!path) return undefined;
    return { start: character - path[2].length, items: includablePaths(context, path.at(1) ?? '', files) };
  }
  if (PATH_TRIGGERS.includes(trigger ?? '') || /^(?:none|text)$/.test(builtIn?.syntax ?? ''))
    return undefined;
  if (builtIn?.syntax.startsWith('string') && source.dialect.name === 'lwasm') return undefined;
  const code = field.replace(/"[^"]*"|'.'?/g, '0');
  if ((source.dialect.name === 'lwasm' ? /[\s;"']/ : /[;"']/).test(code)) return undefined;
  const word = /(?:sizeof\{)?[\w.@$?]*$/.exec(code)?.[0] ?? '';
  if (/^(?:\$|\d+$|0x)/.test(word) || (word && /["']$/.test(field))) return undefined;

  const modes = mnemonics.get(keyword);
  const before = code
    .slice(0, code.length - word.length)
    .replace(/\s/g, '')
    .toLowerCase();
  const { names, orExpression } = modes ? registersAfter(before, modes) : { names: [], orExpression: true };
  const inCase = caseOf(word || operation.text, source);
  const items: CompletionItem[] = names.map((name, index) => ({
    label: inCase(name),
    kind: CompletionItemKind.Variable,
    sortText: `0${String(index).padStart(2, '0')}`,
  }));
  // A comma in a table of numbers must not open a list that Enter would then accept.
  if (orExpression && !trigger)
    items.push(...symbolsInScope(context, line), ...hardwareNames(context, line, files));
  return { start: character - word.length, items };
}

/** Follows what has been typed, or else the file's first operation. */
function caseOf(typed: string, source: Source): (word: string) => string {
  const first = source.lines.findIndex((_, line) => source.line(line).builtIn);
  const sample = /[a-z]/i.test(typed) || first < 0 ? typed : (source.line(first).operation?.text ?? '');
  return (word) => (/[A-Z]/.test(sample) && !/[a-z]/.test(sample) ? word.toUpperCase() : word);
}
