import { counted } from '../../base/counted';
import { InputError } from '../../base/input-error';
import type { FileSystem } from '../../host/file-system';
import { basename, dirname, isWindowsPath, relative, resolve } from '../../host/paths';
import { FileIdentities } from '../../host/same-file';
import { decodeSourceFile } from '../decode-source';
import { limits } from '../limits';
import type { ParseMemory } from './parse-memory';
import { ProjectTree } from './project-tree';
import { SourceLine } from './source-line';

/** Finds and reads each file of one assembly once. */
export class SourceFiles {
  readonly notes = new Set<string>();
  private project: ProjectTree | undefined = undefined;
  private readonly found = new Map<string, string | undefined>();
  private readonly contents = new Map<string, Uint8Array | undefined>();
  private readonly used = new Set<string>();
  private readonly split = new Map<string, SourceLine[]>();
  /** The one path by which a file is known in a folder, however its includes spell it. */
  private readonly spellings = new Map<string, string>();
  private readonly identities: FileIdentities;

  constructor(
    private readonly files: FileSystem,
    readonly main: string,
    private readonly includePaths: readonly string[],
    private readonly memory?: ParseMemory,
  ) {
    this.identities = new FileIdentities(files);
    this.spellings.set(this.placeOf(main), main);
  }

  /** For another reading of the same source: lines keep their parse, so they cannot be shared. */
  afresh(): SourceFiles {
    return new SourceFiles(this.files, this.main, this.includePaths);
  }

  get paths(): string[] {
    return [...this.used];
  }

  /**
   * Looks where the original assemblers would, then in the folders above, then again in any case of
   * letters, then among Wyvern's own, and last for the one file in the project whose path ends most like the name.
   */
  find(name: string, from: string, mainFolderFirst: boolean): string | undefined {
    const key = `${from}\n${name}\n${mainFolderFirst}`;
    if (!this.found.has(key)) {
      const path = this.search(name, from, mainFolderFirst);
      this.found.set(key, path && this.spellingOf(path, name));
    }
    return this.found.get(key);
  }

  /** The names that a mistyped one may have been meant for, with its folders in front. */
  namesLike(name: string, from: string): string[] {
    const prefix = name.slice(0, name.search(/[^\\/]*$/));
    return [...this.foldersFor(from, false), ...[this.files.builtInIncludes ?? []].flat()]
      .flatMap((folder) => this.files.list(resolve(folder, prefix)))
      .filter((entry) => !entry.endsWith('/'))
      .map((entry) => prefix + entry);
  }

  bytes(path: string): Uint8Array {
    const bytes = this.load(path);
    if (!bytes) throw new InputError(`Cannot find ${path}`);
    if (bytes.length > limits.fileBytes) {
      throw new InputError(`${path} is larger than the limit of ${limits.fileBytes >> 20} MB`);
    }
    this.used.add(path);
    return bytes;
  }

  lines(path: string): SourceLine[] {
    let lines = this.split.get(path);
    if (!lines) {
      const { text, encoding, spacers, strayNuls } = decodeSourceFile(this.bytes(path));
      if (strayNuls) this.notes.add(`Passed over ${counted(strayNuls, 'stray NUL')} in ${basename(path)}.`);
      const texts = text.split('\n', limits.lines + 2);
      if (texts.at(-1) === '') texts.pop();
      const file = {
        path,
        encoding,
        spacers,
        numbered: texts.every((line) => /^(?:\d{5}(?:\s|$)|\s*$)/.test(line)),
      };
      lines = texts.map((line, index) => new SourceLine(file, index + 1, line));
      this.memory?.recall(path, lines);
      this.split.set(path, lines);
    }
    return lines;
  }

  private foldersFor(from: string, mainFolderFirst: boolean): string[] {
    const [near, top] = [dirname(from), dirname(this.main)];
    const folders = mainFolderFirst ? [top, near, ...this.includePaths] : [near, ...this.includePaths, top];
    return folders.map((folder) => resolve(top, folder));
  }

  private search(name: string, from: string, mainFolderFirst: boolean): string | undefined {
    const usual = this.foldersFor(from, mainFolderFirst).flatMap((folder) => this.waysTo(name, folder));
    const exact = usual.find((path) => this.load(path));
    if (exact !== undefined) return exact;
    this.project ??= new ProjectTree(this.files, dirname(this.main));
    const { project } = this;
    const above = project.ancestors.map((folder) => resolve(folder, name));
    for (const path of [...usual, ...above]) {
      const actual = project.inAnyCase(path);
      if (actual !== undefined && this.load(actual)) return actual;
    }
    const builtIn = this.files.builtInIncludes && resolve(this.files.builtInIncludes, name);
    if (builtIn && this.load(builtIn)) return builtIn;
    const similar = project.endingLike(name);
    if (similar !== undefined) {
      const folder = relative(dirname(this.main), dirname(similar)) || '.';
      this.notes.add(`Took included files from "${folder}", as they are not where the source says.`);
    }
    return similar;
  }

  private spellingOf(path: string, name: string): string {
    const key = this.placeOf(path);
    const names = name.split(/[\\/]/).filter((part) => !/^\.*$/.test(part));
    const spelling = this.spellings.get(key) ?? this.identities.asOnDisk(path, names.length);
    this.spellings.set(key, spelling);
    return spelling;
  }

  /** A link to a file is a place of its own, as the file's includes start from the link's folder. */
  private placeOf(path: string): string {
    return `${this.identities.key(dirname(path))}\n${this.identities.key(path)}`;
  }

  /** Out of a linked folder, `..` leads to the real one's parent, except on Windows. Both are tried. */
  private waysTo(name: string, folder: string): string[] {
    const plain = resolve(folder, name);
    const real = name.includes('..') ? resolve(this.identities.realPath(folder), name) : plain;
    if (real === plain || this.identities.same(real, plain)) return [plain];
    return isWindowsPath(folder) ? [plain, real] : [real, plain];
  }

  private load(path: string): Uint8Array | undefined {
    if (!this.contents.has(path)) this.contents.set(path, this.files.read(path, limits.fileBytes));
    return this.contents.get(path);
  }
}
