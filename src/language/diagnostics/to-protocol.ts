import * as lsp from 'vscode-languageserver';
import type { Diagnostic } from '../../assembler/assembly';
import { basename } from '../../host/paths';
import type { OpenFiles } from '../open-files';
import { rangeAt } from '../ranges';
import { skippedLines } from '../skipped-lines';
import type { Source } from '../source';

/** A runaway macro's chain is hundreds long. */
const MOST_ORIGINS = 10;

export function toProtocol(
  { severity, message, at, length, origin, code }: Diagnostic,
  files: OpenFiles,
): lsp.Diagnostic {
  const chain: lsp.DiagnosticRelatedInformation[] = [];
  for (let link = origin; link; link = link.parent) {
    chain.push({
      location: { uri: files.uriOf(link.at.file), range: rangeAt(link.at, 0) },
      message:
        link.kind === 'macro'
          ? `in macro ${link.name}, called here`
          : `${basename(link.name)} is included here`,
    });
  }
  // The outermost link is the one to go and look at.
  chain.splice(MOST_ORIGINS - 1, chain.length - MOST_ORIGINS);
  return {
    range: rangeAt(at, length),
    severity: severity === 'error' ? lsp.DiagnosticSeverity.Error : lsp.DiagnosticSeverity.Warning,
    source: 'wyvern',
    code,
    message,
    relatedInformation: chain,
  };
}

export function fadesUnnecessary({ textDocument }: lsp.ClientCapabilities): boolean {
  return (
    textDocument?.publishDiagnostics?.tagSupport?.valueSet.includes(lsp.DiagnosticTag.Unnecessary) ?? false
  );
}

/** Hints, which an editor fades and does not list as problems. */
export function fadedBranches(source: Source): lsp.Diagnostic[] {
  const ranges: lsp.Range[] = [];
  for (const line of skippedLines(source)) {
    const end = { line, character: source.lines[line].length };
    const last = ranges.at(-1);
    if (last?.end.line === line - 1) last.end = end;
    else ranges.push({ start: { line, character: 0 }, end });
  }
  return ranges.map((range) => ({
    range,
    severity: lsp.DiagnosticSeverity.Hint,
    tags: [lsp.DiagnosticTag.Unnecessary],
    source: 'wyvern',
    message: 'Not assembled: a conditional leaves this out',
  }));
}
