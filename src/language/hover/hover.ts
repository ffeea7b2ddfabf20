import type { Connection, Hover, Position, ServerCapabilities } from 'vscode-languageserver';
import type { Occurrence } from '../../assembler/assembly';
import type { Span } from '../../assembler/parsing/syntax';
import { hex16 } from '../../base/hex';
import type { FileSystem } from '../../host/file-system';
import { basename } from '../../host/paths';
import { LineCosts } from '../cycles/line-costs';
import { hoverFor } from '../for-client';
import { describeAddress } from '../hardware/describe-address';
import { rangeOf } from '../ranges';
import type { Context, Workspace } from '../workspace';
import { commentAt } from './comment-at';
import { directiveHelp } from './directives';
import { describeCost, instructionHover } from './instruction-hover';
import { expansionOf } from './macro-hover';
import { codeBlock, plain } from './markdown';
import { numberAt } from './number-at';
import { inOtherBases, pixelsOf } from './number-hover';

interface Subject extends Context, Position {
  files: FileSystem;
}

interface Answer {
  span: Span;
  paragraphs: string[];
}

export function registerHover(connection: Connection, workspace: Workspace): ServerCapabilities {
  connection.onHover((params): Hover | null => {
    const cursor = workspace.contextAt(params);
    if (!cursor) return null;
    const subject = { ...cursor, ...cursor.position, files: workspace.files };
    const answer = onName(subject) ?? onOperation(subject) ?? onNumber(subject);
    const value = answer?.paragraphs.filter(Boolean).join('\n\n');
    if (!answer || !value) return null;
    return { contents: hoverFor(workspace.client, value), range: rangeOf(subject.line, answer.span) };
  });
  return { hoverProvider: true };
}

function onOperation(subject: Subject): Answer | undefined {
  const { source, line, character } = subject;
  const { operation, keyword, builtIn } = source.line(line);
  if (!operation || !builtIn || character < operation.start || character > operation.end) return undefined;
  const costs = new LineCosts(subject);
  const cost = costs.of(line);
  const help = directiveHelp(keyword, source.dialect.name);
  if (help) {
    const heading = `**${plain(keyword.toUpperCase())}** ${plain(help.operands)}`;
    return { span: operation, paragraphs: [heading, plain(help.summary), cost ? describeCost(cost) : ''] };
  }
  const placement = source.placementsOn(line).at(0);
  const made = placement && { code: costs.instructions(placement), cost: costs.total([placement]) };
  return { span: operation, paragraphs: instructionHover(keyword, made) };
}

function onName(subject: Subject): Answer | undefined {
  const { program, source, line, character } = subject;
  const { occurrences } = program.assembly;
  const found = source.occurrencesAt(subject).find(({ at, length }) => character < at.column - 1 + length);
  const word = found ? undefined : wordAt(subject);
  // A line that was skipped or is half typed has no occurrences, but its global names still mean something.
  const definition = occurrences.find(
    ({ role, id }) => role === 'definition' && id === (found?.id ?? word?.text),
  );
  const span = found ? { start: found.at.column - 1, end: found.at.column - 1 + found.length } : word;
  const name = definition?.name ?? found?.name;
  if (!span || name === undefined) return undefined;
  const comment = definition
    ? plain(commentAt(program.source(definition.at.file), definition.at.line - 1))
    : '';
  if (definition?.kind === 'macro') {
    const cost = new LineCosts(subject).of(line);
    const expansion = found?.role === 'reference' ? expansionOf(subject, line, definition) : [];
    return {
      span,
      paragraphs: [`Macro **${plain(name)}**`, comment, ...expansion, cost ? describeCost(cost) : ''],
    };
  }
  if (definition?.kind === 'struct') {
    const size = program.assembly.symbols.find((symbol) => symbol.name === `sizeof{${name}}`)?.value;
    return {
      span,
      paragraphs: [`Struct **${plain(name)}**${size === undefined ? '' : ` of ${size} bytes`}`, comment],
    };
  }
  const paragraphs = describeSymbol(subject, name, definition, comment);
  return paragraphs && { span, paragraphs };
}

function describeSymbol(
  subject: Subject,
  name: string,
  definition: Occurrence | undefined,
  comment: string,
): string[] | undefined {
  const { program, source } = subject;
  const namesakes = program.assembly.symbols.filter((symbol) => symbol.name === name);
  const symbol = namesakes.find(({ at }) => at === definition?.at) ?? namesakes.find(({ local }) => !local);
  if (!definition && !symbol) return undefined;
  const at = definition?.at;
  const home = at && program.source(at.file);
  const place = !at
    ? 'From the settings'
    : at.file === source.path
      ? ''
      : plain(`${basename(at.file)}, line ${at.line}`);
  if (!symbol) return home && [codeBlock([home.lines[at.line - 1]]), place];
  const title = `**${plain(name)}**`;
  if (symbol.kind === 'label' && !home?.line((at?.line ?? 1) - 1).builtIn?.assigns)
    return [`${title} at \`${hex16(symbol.value)}\``, comment, place];
  const changes = program.assembly.occurrences.some(
    (other) => other.role === 'definition' && other.id === definition?.id && other.at.line !== at?.line,
  );
  return [
    `${title} = ${inOtherBases(symbol.value)}${changes ? ', as last set' : ''}`,
    comment,
    ...hardware(subject, symbol.value, comment),
    place,
  ];
}

function wordAt({ source, line, character }: Subject): (Span & { text: string }) | undefined {
  const { text, operandsStart, operandsEnd, builtIn } = source.line(line);
  if (builtIn && /^(?:string|path|text)/.test(builtIn.syntax)) return undefined;
  for (const { 0: word, index: start } of text.slice(0, operandsEnd).matchAll(/[\w.@$?]+/g)) {
    const end = start + word.length;
    if (start >= operandsStart && start <= character && character < end) return { start, end, text: word };
  }
  return undefined;
}

function onNumber(subject: Subject): Answer | undefined {
  const { source, line, character } = subject;
  const number = numberAt(source, line, character);
  if (!number) return undefined;
  const wide = /^\$[\da-f]{4}$|^%[01]{16}$/i.test(source.lines[line].slice(number.start, number.end));
  const meaning = hardware(subject, number.value);
  const isAddress = meaning.length > 0 && source.line(line).builtIn?.makes !== 'data';
  return {
    span: number,
    paragraphs: [
      ...meaning,
      inOtherBases(number.value, wide),
      ...(isAddress ? [] : pixelsOf(number.value, wide)),
    ],
  };
}

/** A small number is a system variable only where the line's instruction reaches that very address. */
function hardware({ program, source, line, files }: Subject, value: number, said = ''): string[] {
  if (value < 0x100) {
    const { builtIn, operands = [] } = source.line(line);
    const [operand] = operands;
    if (operands.length !== 1 || !builtIn?.syntax.startsWith('address') || operand.mark === '#') return [];
    const movesPage = source.lines.some(
      (text, at) => /setdp/i.test(text) && source.line(at).keyword === 'setdp',
    );
    if (operand.mark === '<' && movesPage) return [];
  }
  const [title, ...details] = (describeAddress(value, program, files) ?? []).map(plain);
  return title ? [`**${title}**`, details.filter((detail) => detail !== said).join('  \n')] : [];
}
