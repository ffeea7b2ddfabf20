import type { FileSystem } from '../host/file-system';
import { normalize } from '../host/paths';
import type { AssemblerOptions, Assembly } from './assembly';
import { chooseDialect } from './dialects/choose-dialect';
import type { ParseMemory } from './reading/parse-memory';
import { SourceFiles } from './reading/source-files';
import { findOverlaps } from './reporting/overlaps';
import { withSuggestions } from './reporting/suggestions';
import { settle } from './settle';

/**
 * Faults in the source come back as diagnostics.
 * Throws InputError where the main file cannot be read, or a define or pragma in the options is wrong.
 * `memory` goes with options that name a dialect, the same one each time.
 */
export function assemble(
  path: string,
  files: FileSystem,
  options: AssemblerOptions = {},
  memory?: ParseMemory,
): Assembly {
  const includePaths = options.includePaths ?? [];
  const sources = new SourceFiles(files, normalize(path), includePaths, memory);
  const { dialect = 'auto' } = options;
  const { pass, diagnostics, note } =
    dialect === 'auto'
      ? chooseDialect(sources, options)
      : { ...settle(dialect, sources, options), note: undefined };
  const { output, report } = pass;
  const symbols = pass.symbols.list();
  const entry =
    typeof options.exec === 'string'
      ? symbols.find(({ name }) => name === options.exec)?.value
      : options.exec;
  output.entry = entry ?? output.entry;
  return {
    dialect: pass.dialect.name,
    options: { ...pass.options, dialect: pass.dialect.name },
    image: output.image(pass.dialect.layout),
    symbols,
    placements: report.placements,
    bytes: output.read(0, output.size).slice(),
    diagnostics: [...withSuggestions(pass, diagnostics), ...findOverlaps(report)],
    occurrences: report.occurrences,
    skipped: report.skipped,
    pragmaChanges: report.pragmaChanges,
    inclusions: report.inclusions,
    files: pass.files.paths,
    notes: [note ?? [], ...pass.files.notes].flat(),
    listing: pass.listing?.format(symbols),
  };
}
