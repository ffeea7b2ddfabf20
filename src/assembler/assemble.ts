import { normalize } from 'pathe';
import { InputError } from '../base/input-error';
import type { AssemblerOptions, Assembly, Diagnostic } from './assembly';
import { applyDefines } from './defines';
import { asm6809 } from './dialects/asm6809/asm6809';
import type { Dialect } from './dialects/dialect';
import { guessDialect } from './dialects/guess-dialect';
import { lwasm } from './dialects/lwasm/lwasm';
import { applyPragma } from './dialects/lwasm/pragma-names';
import type { FileSystem } from './file-system';
import { LimitError, limits } from './limits';
import type { Macro } from './macros';
import { Pass } from './pass';
import { SourceFiles } from './source-files';
import { SymbolTable } from './symbol-table';

/**
 * Faults in the source come back as diagnostics.
 * Throws InputError where the main file cannot be read, or a define or pragma in the options is wrong.
 */
export function assemble(path: string, files: FileSystem, options: AssemblerOptions = {}): Assembly {
  const includePaths = [options.includePaths ?? [], files.builtInIncludes ?? []].flat();
  const open = (): SourceFiles => new SourceFiles(files, normalize(path), includePaths);
  const sources = open();
  let name = options.dialect === 'auto' ? undefined : options.dialect;
  name ??= options.pragmas?.length
    ? 'lwasm'
    : guessDialect(sources.lines(sources.main).map((line) => line.text));
  const first = assembleAs(name === 'asm6809' ? asm6809 : lwasm, sources, options);
  if (name !== undefined || countErrors(first) === 0) return first;
  const second = assembleAs(asm6809, open(), options);
  return countErrors(second) < countErrors(first) ? second : first;
}

function countErrors({ diagnostics }: Assembly): number {
  return diagnostics.filter(({ severity }) => severity === 'error').length;
}

function startingPragmas(dialect: Dialect, names: readonly string[]): number {
  if (dialect !== lwasm && names.length > 0)
    throw new InputError(`Pragmas belong to lwasm; ${dialect.name} has none`);
  return names
    .flatMap((list) => list.split(','))
    .reduce((pragmas, name) => {
      const applied = applyPragma(pragmas, name.trim());
      if (applied === undefined) throw new InputError(`"${name}" is not a pragma that Wyvern knows`);
      return applied;
    }, dialect.pragmas);
}

function assembleAs(dialect: Dialect, sources: SourceFiles, options: AssemblerOptions): Assembly {
  const pragmas = startingPragmas(dialect, options.pragmas ?? []);
  const symbols = new SymbolTable(dialect.remembersPasses);
  const macros = new Map<string, Macro>();
  for (let work = 0; ;) {
    symbols.startPass();
    if (!dialect.remembersPasses) macros.clear();
    const pass = new Pass(dialect, sources, symbols, macros, pragmas);
    applyDefines(pass, options.defines ?? {});
    try {
      pass.run();
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      return result(pass, [pass.report.diagnostic('error', error.message)]);
    }
    const unsettled = symbols.finishPass();
    if (unsettled === undefined) return result(pass, pass.report.diagnostics);
    work += pass.step;
    if (symbols.pass >= limits.passes || work > limits.work) {
      return result(pass, [...pass.report.diagnostics, neverSettles(pass, unsettled)]);
    }
  }
}

function neverSettles({ symbols, report, files }: Pass, id: string): Diagnostic {
  const use = report.occurrences.find((occurrence) => occurrence.id === id);
  return {
    severity: 'error',
    message:
      `${use ? `"${use.name}"` : 'A section'} still changes at the limit of ${symbols.pass} passes; ` +
      'look for a size or a condition that depends on its own result',
    at: use?.at ?? { file: files.main, line: 1, column: 1 },
    length: use?.length ?? 1,
    origin: use?.origin,
  };
}

function result({ dialect, output, symbols, report, files }: Pass, diagnostics: Diagnostic[]): Assembly {
  return {
    dialect: dialect.name,
    image: output.image(dialect.layout),
    symbols: symbols.list(),
    placements: report.placements,
    diagnostics,
    occurrences: report.occurrences,
    skipped: report.skipped,
    files: files.paths,
  };
}
