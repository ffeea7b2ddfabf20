import { InputError } from '../base/input-error';
import { type AssemblerOptions, type Diagnostic, type DialectName, isError } from './assembly';
import { DIALECTS } from './dialects/catalogue';
import type { Dialect } from './dialects/dialect';
import { applyPragma } from './dialects/lwasm/pragma-names';
import { LimitError, limits } from './limits';
import type { Macro } from './macros';
import { Pass } from './pass';
import type { SourceFiles } from './reading/source-files';
import { applyDefines } from './symbols/defines';
import { SymbolTable } from './symbols/symbol-table';

/** The last pass over a source. */
export interface Settled {
  pass: Pass;
  diagnostics: Diagnostic[];
  errors: number;
  /** A limit cut the pass short. */
  abandoned: boolean;
}

/** asm6809 gives up here. Until then a shortcut could lead to another layout than the one it finds. */
const PLAIN_PASSES = 12;

/** Makes passes until one has guessed every forward reference right. */
export function settle(name: DialectName, sources: SourceFiles, options: AssemblerOptions): Settled {
  const dialect = DIALECTS[name];
  const pragmas = startingPragmas(dialect, options.pragmas ?? []);
  const symbols = new SymbolTable(dialect.remembersPasses);
  const macros = new Map<string, Macro>();
  const timed = { ...options, now: options.now ?? new Date() };
  for (let work = 0; ;) {
    symbols.startPass();
    if (!dialect.remembersPasses) macros.clear();
    const pass = new Pass(dialect, sources, symbols, macros, pragmas, timed);
    pass.equations.recording = symbols.pass >= PLAIN_PASSES;
    applyDefines(pass, options.defines ?? {});
    try {
      pass.run();
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      return settled(pass, [pass.report.diagnostic('error', error.message)], true);
    }
    const unsettled = symbols.finishPass();
    if (unsettled === undefined) return settled(pass, pass.report.diagnostics);
    work += Math.max(pass.step, (pass.characters * limits.lines) / limits.characters);
    if (symbols.pass >= limits.passes || work > limits.work) {
      return settled(pass, [...pass.report.diagnostics, neverSettles(pass, unsettled)]);
    }
    pass.equations.solve();
  }
}

function settled(pass: Pass, diagnostics: Diagnostic[], abandoned = false): Settled {
  const errors = diagnostics.filter(isError).length;
  return { pass, diagnostics, errors, abandoned };
}

function startingPragmas(dialect: Dialect, names: readonly string[]): number {
  if (dialect.name !== 'lwasm' && names.length > 0)
    throw new InputError(`Pragmas belong to lwasm; ${dialect.name} has none`);
  return names
    .flatMap((list) => list.split(','))
    .reduce((pragmas, name) => {
      const applied = applyPragma(pragmas, name.trim());
      if (applied === undefined) throw new InputError(`"${name}" is not a pragma that Wyvern knows`);
      return applied;
    }, dialect.pragmas);
}

function neverSettles({ symbols, report, files }: Pass, id: string): Diagnostic {
  const limit =
    symbols.pass >= limits.passes
      ? `at the limit of ${limits.passes} passes`
      : `after ${symbols.pass} passes, at the limit of ${limits.work} lines in all`;
  const use = report.occurrences.find((occurrence) => occurrence.id === id);
  return {
    severity: 'error',
    message:
      `${use ? `"${use.name}"` : 'A section'} still changes ${limit}; ` +
      'look for a size or a condition that depends on its own result',
    at: use?.at ?? { file: files.main, line: 1, column: 1 },
    length: use?.length ?? 1,
    origin: use?.origin,
  };
}
