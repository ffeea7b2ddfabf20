import { InputError } from '../../base/input-error';
import type { AssemblerOptions, DialectName } from '../assembly';
import type { SourceFiles } from '../reading/source-files';
import { settle, type Settled } from '../settle';
import { ambiguousLines } from './ambiguous-lines';
import { guessDialect } from './guess-dialect';

export interface Choice extends Settled {
  note: string;
}

/** Those that only add syntax. `6809conv` is not one: its mnemonics are also the 6309's, with other bytes. */
const INFERRED_PRAGMAS = ['6800compat', 'asm09', 'm80ext'];

/** Assembles a source in the dialect that its syntax points to. */
export function chooseDialect(sources: SourceFiles, options: AssemblerOptions): Choice {
  if (options.pragmas?.length) return because(settle('lwasm', sources, options), 'pragmas are set');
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
    const reason = warnings.length > 0 ? (sign ?? 'it is the default') : `${otherName} gives the same code`;
    return because({ ...first, diagnostics: [...first.diagnostics, ...warnings] }, reason);
  }
  if (other?.errors === 0) return because(other, `${name} would not take the source`);
  const best = completed ?? because(first, sign ?? `${otherName} finds no fewer errors`);
  return other && !other.abandoned && !guess?.certain && other.errors < best.errors
    ? because(other, `${name} finds more errors`)
    : best;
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
