import { ancestry, normalize, relative, resolve } from './paths';
import type { FileIdentities } from './same-file';

/** Learns the paths by which an editor knows files, so that it is never sent to a second tab for one of them. */
export class EditorPaths {
  private readonly known = new Map<string, string>();
  private lowerCaseDrives = false;

  constructor(private readonly identities: FileIdentities) {}

  /** A file or a folder, and with it those above. The latest path to each is the one that counts. */
  learn(path: string): void {
    this.lowerCaseDrives = /^[a-z]:/.test(path);
    for (const step of ancestry(resolve(path)).toReversed()) this.known.set(this.identities.key(step), step);
  }

  /** For when a link may have been moved. */
  lookAgain(): void {
    const paths = [...this.known.values()];
    this.known.clear();
    this.identities.forget();
    for (const path of paths) this.known.set(this.identities.key(path), path);
  }

  /** The editor's path for a file, or failing that the way to it from the nearest folder that the editor knows. */
  of(path: string): string {
    return this.find(path).replace(/^[A-Z]:/, (drive) =>
      this.lowerCaseDrives ? drive.toLowerCase() : drive,
    );
  }

  private find(path: string): string {
    const own = this.known.get(this.identities.key(path));
    if (own !== undefined) return own;
    const ways = [normalize(path), this.identities.realPath(path)].flatMap((way) =>
      ancestry(way).flatMap((step) => {
        const key = this.identities.key(step);
        const known = this.known.get(key);
        return known === undefined ? [] : { depth: key.length, known, step, way };
      }),
    );
    const nearest = ways.toSorted((a, b) => b.depth - a.depth).at(0);
    return nearest ? resolve(nearest.known, relative(nearest.step, nearest.way)) : normalize(path);
  }
}
