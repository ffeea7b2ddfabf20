/** From settings to a program's bytes. */
import { type AssemblerOptions, type Assembly, type Diagnostic, isError } from '../assembler/assembly';
import { decodeSourceFile } from '../assembler/decode-source';
import { limits } from '../assembler/limits';
import { InputError } from '../base/input-error';
import type { FormatName } from '../formats/catalogue';
import type { ProgramImage } from '../formats/program-image';
import { isSavedState, readSavedState, type SavedState } from '../formats/saved-state';
import type { FileSystem } from '../host/file-system';
import { dirname, resolve } from '../host/paths';
import type { Recording } from '../machine/peripherals/tape';
import { buildBinary } from './binary';
import { assembleInProject } from './build-scripts/assemble-in-project';
import { inFile, readInput } from './read-input';
import { SOURCE_NAME } from './search/nearby-sources';
import { mergeSettings, parseSettings, type Settings, withPaths } from './settings';
import { readSourceComment } from './source-comment';
import { imageChecksum } from './states/saved-states';

export interface Build {
  /** With the source comment's merged in, and every path absolute. */
  settings: Settings;
  diagnostics: Diagnostic[];
  /** Absent when there is no program, or it is a binary with no listing. */
  assembly?: Assembly;
  /** Absent when there is no program, or a diagnostic is an error. */
  image?: ProgramImage;
  /** Absent when the program is a source or there is none. */
  format?: FormatName;
  /** The listing that was read, whether named or found. */
  listing?: string;
  /** What follows the program on the tape that it came from. */
  restOfTape?: Recording;
  /** The program was a saved state. The rest then describes the program in it, if that still builds the same. */
  savedState?: SavedState;
}

/** Relative paths in `explicit` start from `folder`; those in the source comment, from the source's folder. */
export function build(
  explicit: Settings,
  folder: string,
  files: FileSystem,
  extras: Pick<AssemblerOptions, 'list'> = {},
): Build {
  const given = withPaths(explicit, (path) => resolve(folder, path));
  const { program } = given;
  if (program === undefined) return { settings: given, diagnostics: [] };
  const bytes = readInput(
    'program',
    program,
    files,
    SOURCE_NAME.test(program) ? limits.fileBytes : undefined,
  );
  if (isSavedState(bytes))
    return buildForState(
      inFile(program, () => readSavedState(bytes)),
      { ...given, program },
      files,
    );
  const binary = buildBinary(program, bytes, given, files);
  if (binary) return binary;

  const { text, spacers } = decodeSourceFile(bytes);
  const comment = readSourceComment(text, program, spacers);
  const settings = mergeSettings(
    withPaths(comment.settings, (path) => resolve(dirname(program), path)),
    given,
  );
  const defines = Object.entries(settings.defines ?? {}).map(
    ([name, value]) => [name, String(value)] as const,
  );
  const assembly = assembleInProject(program, files, {
    ...settings,
    ...extras,
    defines: Object.fromEntries(defines),
  });
  const diagnostics = [...comment.diagnostics, ...assembly.diagnostics];
  return { settings, diagnostics, assembly, image: diagnostics.some(isError) ? undefined : assembly.image };
}

function buildForState(
  savedState: SavedState,
  given: Settings & { program: string },
  files: FileSystem,
): Build {
  const { stopOnEntry, speed, stepInto, tapeOut } = given;
  const kept = { stopOnEntry, speed, stepInto, tapeOut, boards: savedState.config.boards?.slice() };
  try {
    // A state says how to build its program, but not where anything is to be written.
    const settings = { ...parseSettings(savedState.program?.settings), tapeOut: undefined };
    const source = files.read(resolve(dirname(given.program), settings.program ?? '.'));
    const original =
      source && !isSavedState(source) ? build(settings, dirname(given.program), files) : undefined;
    if (original?.image && imageChecksum(original.image) === savedState.program?.checksum) {
      return { ...original, settings: mergeSettings(original.settings, kept), diagnostics: [], savedState };
    }
  } catch (error) {
    // The state is whole without its source.
    if (!(error instanceof InputError)) throw error;
  }
  return { settings: kept, diagnostics: [], savedState };
}
