/** The names in the include files that come with Wyvern, and what their comments say. */
import { assemble } from '../../assembler/assemble';
import { lwasm } from '../../assembler/dialects/lwasm/lwasm';
import type { FileSystem } from '../../host/file-system';
import { basename, join } from '../../host/paths';
import { sourceLines } from '../../project/search/nearby-sources';
import { modelOf } from '../../project/settings';
import { commentAt } from '../hover/comment-at';
import type { Program } from '../program';
import { Source } from '../source';

export interface HardwareName {
  name: string;
  value: number;
  comment: string;
  /** The path of the file that defines it. */
  path: string;
}

export interface BuiltInInclude {
  /** As an INCLUDE line names it. */
  file: string;
  /** The boards that its opening comment says to fit. */
  boards: string[];
  /** With those of the files that it includes. */
  names: HardwareName[];
}

const read = new WeakMap<FileSystem, BuiltInInclude[]>();

function allIncludes(files: FileSystem): BuiltInInclude[] {
  const folder = files.builtInIncludes;
  const includes =
    read.get(files) ??
    (folder === undefined
      ? []
      : files
          .list(folder)
          .filter((name) => name.endsWith('.inc'))
          .map((name) => readInclude(join(folder, name), files)));
  read.set(files, includes);
  return includes;
}

function readInclude(path: string, files: FileSystem): BuiltInInclude {
  const assembly = assemble(path, files, { dialect: 'lwasm' });
  const sources = assembly.files.map((file) => new Source(file, sourceLines(file, files), assembly, lwasm));
  const names = assembly.symbols.flatMap(({ name, value, at }) => {
    const source = sources.find((each) => each.path === at?.file);
    return at && source ? { name, value, comment: commentAt(source, at.line - 1), path: at.file } : [];
  });
  const boards = Array.from(sources[0].lines[0].matchAll(/board=([\w-]+)/g), (match) => match[1]);
  return { file: basename(path), boards, names };
}

export function systemInclude(program: Program, files: FileSystem): BuiltInInclude | undefined {
  return allIncludes(files).find(({ file }) => file === `${modelOf(program).family}-system.inc`);
}

export function boardName(spec: string): string {
  return spec.split(':')[0].trim().toLowerCase();
}

export function boardInclude(spec: string, files: FileSystem): BuiltInInclude | undefined {
  return allIncludes(files).find(({ boards }) => boards.includes(boardName(spec)));
}

/** Those for the program's machine and boards. */
export function includesFor(program: Program, files: FileSystem): BuiltInInclude[] {
  const boards = (program.settings.boards ?? []).map((spec) => boardInclude(spec, files));
  return [...new Set([systemInclude(program, files), ...boards])].filter((include) => include !== undefined);
}

/** The files that define a name themselves, and that the program does not have yet. */
export function includesDefining(name: string, program: Program, files: FileSystem): string[] {
  const paths = allIncludes(files).flatMap(
    ({ names }) => names.find((each) => each.name === name)?.path ?? [],
  );
  return [...new Set(paths)]
    .filter((path) => !program.reads(path))
    .map((path) => basename(path))
    .sort();
}
