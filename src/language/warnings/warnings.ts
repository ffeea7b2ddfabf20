import { type Diagnostic, DiagnosticSeverity } from 'vscode-languageserver';
import { isError } from '../../assembler/assembly';
import { CodeGraph, writtenAt } from '../flow/code-graph';
import type { OpenFiles } from '../open-files';
import type { Program } from '../program';
import { rangeAt } from '../ranges';
import type { Context } from '../workspace';
import { missingHashes } from './missing-hash';
import { operationsAsLabels } from './operation-as-label';
import { staleFlags } from './stale-flag';
import { unbalancedStacks } from './unbalanced-stack';
import type { Warning } from './warning';

const IGNORED = /\bwyvern-ignore\b/i;

const ofProgram = new WeakMap<Program, Warning[]>();

/** Those in one file, less the kinds that the user has turned off and the lines marked `wyvern-ignore`. */
export function warningsIn(context: Context, disabled: readonly string[]): Warning[] {
  const { program, source } = context;
  const wholeProgram = ofProgram.get(program) ?? followCode(program);
  ofProgram.set(program, wholeProgram);
  return [...wholeProgram.filter(({ at }) => at.file === source.path), ...missingHashes(context)].filter(
    ({ code, at }) => !disabled.includes(code) && !IGNORED.test(source.lines[at.line - 1]),
  );
}

function followCode(program: Program): Warning[] {
  const { assembly } = program;
  const labels = operationsAsLabels(program);
  const errors = assembly.diagnostics.filter(isError);
  const graph = new CodeGraph(assembly, [...errors, ...labels].map(writtenAt));
  return [...labels, ...unbalancedStacks(program, graph), ...staleFlags(program, graph)];
}

export function warningToProtocol(
  { code, message, at, length, related }: Warning,
  files: OpenFiles,
): Diagnostic {
  return {
    range: rangeAt(at, length),
    severity: DiagnosticSeverity.Warning,
    source: 'wyvern',
    code,
    message,
    relatedInformation: related?.map((each) => ({
      location: { uri: files.uriOf(each.at.file), range: rangeAt(each.at, each.length) },
      message: each.message,
    })),
  };
}
