import { InputError } from '../../base/input-error';
import { type AssemblerOptions, type DialectName, isError } from '../assembly';
import type { SourceFiles } from '../reading/source-files';
import { settle, type Settled } from '../settle';
import { ambiguousLines } from './ambiguous-lines';
import { guessDialect } from './guess-dialect';

export interface Choice extends Settled {
  /** Absent where there was nothing to choose. */
  note?: string;
}

/** Those that only add syntax. `6809conv` is not one: its mnemonics are also the 6309's, with other bytes. */
const INFERRED_PRAGMAS = ['6800compat', 'asm09', 'm80ext'];

/** Assembles a source in the dialect that its syntax points to. */
export function chooseDialect(sources: SourceFiles, options: AssemblerOptions): Choice {
  if (options.pragmas?.length) return settle('lwasm', sources, options);
  const guess = guessDialect(sources.lines(sources.main).map(({ text }) => text));
  const name = guess?.dialect ?? 'lwasm';
  const otherName = name === 'lwasm' ? 'asm6809' : 'lwasm';
  const sign = guess && `line ${guess.line} is written in its style`;
  const first = settle(name, sources, options);
  if (first.abandoned || (guess?.certain && first.errors === 0))
    return because(first, sign ?? 'it is the default');

  const completed = name === 'lwasm' ? withNeededPragmas(first, options) : undefined;
  if (guess && completed?.errors === 0) return completed;
  const other = attempt(otherName, sources, options);
  if (first.errors === 0) {
    if (other?.errors !== 0) return because(first, `${otherName} would not take the source`);
    const warnings = ambiguousLines(first.pass, other.pass);
    if (warnings.length === 0) return first;
    return because(
      { ...first, diagnostics: [...first.diagnostics, ...warnings] },
      sign ?? 'it is the default',
    );
  }
  if (other?.errors === 0) return because(other, `${name} would not take the source`);
  if (!completed && other && faultyLines(other) === faultyLines(first)) return first;
  const best = completed ?? because(first, sign ?? `${otherName} finds no fewer errors`);
  return other && !other.abandoned && !guess?.certain && other.errors < best.errors
    ? because(other, `${name} finds more errors`)
    : best;
}

function faultyLines({ diagnostics }: Settled): string {
  return diagnostics
    .filter(isError)
    .map(({ at }) => `${at.file}:${at.line}`)
    .join();
}

function because(settled: Settled, reason: string): Choice {
  return { ...settled, note: `Assembled as ${settled.pass.dialect.name}, because ${reason}.` };
}

/** Undefined where the defines are not in this dialect. */
function attempt(name: DialectName, sources: SourceFiles, options: AssemblerOptions): Settled | undefined {
  try {
    return settle(name, sources.afresh(), options);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function withNeededPragmas(plain: Settled, options: AssemblerOptions): Choice | undefined {
  const needs = plain.diagnostics.filter(
    ({ code, subject = '' }) => code === 'needs-pragma' && INFERRED_PRAGMAS.includes(subject),
  );
  if (needs.length === 0) return undefined;
  const pragmas = [...new Set(needs.flatMap(({ subject }) => subject ?? []))];
  const settled = settle('lwasm', plain.pass.files.afresh(), { ...options, pragmas });
  const where = plain.pass.report.describe(needs[0].at, plain.pass.files.main);
  return {
    ...settled,
    note: `Assembled as lwasm with ${pragmas.join(' and ')}, because of the syntax ${where}.`,
  };
}
