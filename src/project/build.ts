/** From settings to a program's bytes. */
import { dirname, extname, resolve } from 'pathe';
import { assemble } from '../assembler/assemble';
import type { Assembly, Diagnostic } from '../assembler/assembly';
import { decodeSource } from '../assembler/decode-source';
import type { FileSystem } from '../assembler/file-system';
import { isDecb, readDecb } from '../formats/decb';
import type { ProgramImage } from '../formats/program-image';
import { inFile, readInput } from './read-input';
import { BUILT_IN_ROM, mergeSettings, type Settings } from './settings';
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
  const bytes = readInput('program', program, files);
  if (isDecb(bytes) || extname(program).toLowerCase() === '.bin') {
    return { settings: given, diagnostics: [], image: inFile(program, () => readDecb(bytes)) };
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

function withAbsolutePaths(settings: Settings, folder: string): Settings {
  const absolute = (path: string): string => resolve(folder, path);
  const romPaths = (rom: string | string[]): string[] =>
    [rom].flat().map((path) => (path === BUILT_IN_ROM ? path : absolute(path)));
  const { program, rom, roms, cartridge, tape, tapeOut, includePaths } = settings;
  return {
    ...settings,
    program: program && absolute(program),
    rom: rom && romPaths(rom),
    roms:
      roms && Object.fromEntries(Object.entries(roms).map(([machine, paths]) => [machine, romPaths(paths)])),
    cartridge: cartridge && absolute(cartridge),
    tape: tape && absolute(tape),
    tapeOut: tapeOut && absolute(tapeOut),
    includePaths: includePaths?.map(absolute),
  };
}
