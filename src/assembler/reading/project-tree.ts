import type { FileSystem } from '../../host/file-system';
import { ancestry, basename, dirname, join, normalize } from '../../host/paths';
import { looseName } from '../../host/same-file';

const LEVELS_UP = 4;
const FOLDERS_SEARCHED = 500;

/** The folders around a source, for finding what its paths and build scripts meant. */
export class ProjectTree {
  /** From the source's folder up to the project's root, or a few levels where nothing marks one. */
  readonly ancestors: string[] = [];
  /** The top of the repository, else the nearest folder with a Makefile or README, else the source's own. */
  readonly root: string;
  private readonly listings = new Map<string, string[]>();
  private paths: string[] | undefined = undefined;

  constructor(
    private readonly files: FileSystem,
    folder: string,
  ) {
    const holds = (marker: RegExp) => (at: string) => this.list(at).some((name) => marker.test(name));
    const isRepository = holds(/^\.(?:git|hg)\/?$/);
    for (const at of ancestry(folder).slice(0, LEVELS_UP + 1)) {
      this.ancestors.push(at);
      if (isRepository(at)) break;
    }
    this.root =
      this.ancestors.find(isRepository) ?? this.ancestors.find(holds(/^(?:makefile$|readme)/i)) ?? folder;
  }

  list(folder: string): string[] {
    const names = this.listings.get(folder) ?? this.files.list(folder).toSorted();
    this.listings.set(folder, names);
    return names;
  }

  /** The path as the disk spells it; undefined where there is none. */
  inAnyCase(path: string): string | undefined {
    if (path === dirname(path) || this.ancestors.includes(path)) return path;
    const folder = this.inAnyCase(dirname(path));
    if (folder === undefined) return undefined;
    const wanted = basename(path);
    const names = this.list(folder).map((name) => name.replace(/\/$/, ''));
    const name = names.includes(wanted)
      ? wanted
      : names.find((each) => looseName(each) === looseName(wanted));
    return name === undefined ? undefined : join(folder, name);
  }

  /** The project's file that shares the most of its path's end with a name; undefined for a tie. */
  endingLike(name: string): string | undefined {
    this.paths ??= this.walk();
    const parts = normalize(name).toLowerCase().split('/');
    for (let first = 0; first < parts.length; first++) {
      const ending = `/${parts.slice(first).join('/')}`;
      const matches = this.paths.filter((path) => path.toLowerCase().endsWith(ending));
      if (matches.length > 0) return matches.length === 1 ? matches[0] : undefined;
    }
    return undefined;
  }

  /** No files at all where the root is too large to be one project. */
  private walk(): string[] {
    const paths: string[] = [];
    const folders = [this.root];
    for (const folder of folders) {
      if (folders.length > FOLDERS_SEARCHED) return [];
      for (const name of this.list(folder)) {
        if (!name.endsWith('/')) paths.push(join(folder, name));
        else if (!/^\.|^node_modules/.test(name)) folders.push(join(folder, name.slice(0, -1)));
      }
    }
    return paths;
  }
}
