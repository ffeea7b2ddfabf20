/** From settings to a program's bytes. */
import { dirname, extname, resolve } from 'pathe';
import { assemble } from '../assembler/assemble';
import type { Assembly, Diagnostic } from '../assembler/assembly';
import { decodeSource } from '../assembler/decode-source';
import type { FileSystem } from '../assembler/file-system';
import { InputError } from '../base/input-error';
import { isDecb, readDecb } from '../formats/decb';
import type { ProgramImage } from '../formats/program-image';
import { mergeSettings, type Settings } from './settings';
import { readSourceComment } from './source-comment';

export interface Build {
  /** With the source comment's merged in, and every path absolute. */
  settings: Settings;
  diagnostics: Diagnostic[];
  /** Absent when the program is a binary or there is none. */
  assembly?: Assembly;
  /** Absent when there is no program, or a diagnostic is an error. */
  image?: ProgramImage;
}

export function isError({ severity }: Diagnostic): boolean {
  return severity === 'error';
}

/** Relative paths in `explicit` start from `folder`; those in the source comment, from the source's folder. */
export function build(explicit: Settings, folder: string, files: FileSystem): Build {
  const given = withAbsolutePaths(explicit, folder);
  const { program } = given;
  if (program === undefined) return { settings: given, diagnostics: [] };
  const bytes = files.read(program);
  if (!bytes) throw new InputError(`cannot find the program ${program}`);
  if (isDecb(bytes) || extname(program).toLowerCase() === '.bin') {
    return { settings: given, diagnostics: [], image: readBinary(program, bytes) };
  }

  const comment = readSourceComment(decodeSource(bytes), program);
  const settings = mergeSettings(withAbsolutePaths(comment.settings, dirname(program)), given);
  const defines = Object.entries(settings.defines ?? {}).map(
    ([name, value]) => [name, String(value)] as const,
  );
  const assembly = assemble(program, files, { ...settings, defines: Object.fromEntries(defines) });
  const diagnostics = [...comment.diagnostics, ...assembly.diagnostics];
  return { settings, diagnostics, assembly, image: diagnostics.some(isError) ? undefined : assembly.image };
}

function readBinary(path: string, bytes: Uint8Array): ProgramImage {
  try {
    return readDecb(bytes);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${path}: ${error.message}`) : error;
  }
}

function withAbsolutePaths(settings: Settings, folder: string): Settings {
  const absolute = (path: string): string => resolve(folder, path);
  const { program, rom, includePaths } = settings;
  return {
    ...settings,
    program: program && absolute(program),
    rom: rom && absolute(rom),
    includePaths: includePaths?.map(absolute),
  };
}
