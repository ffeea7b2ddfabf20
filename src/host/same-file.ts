/** The one answer to "is this the same file?", whatever the case of letters, the links or the drive's name. */
import type { FileSystem } from './file-system';
import { basename, dirname, join, normalize, spellingKey } from './paths';

type Disk = Pick<FileSystem, 'realPath'>;

/** Asks the disk once about each path, until it is told to forget. */
export class FileIdentities {
  private readonly realPaths = new Map<string, string>();
  private readonly keys = new Map<string, string>();

  constructor(private readonly disk: Disk) {}

  /** For when a link may have been moved. */
  forget(): void {
    this.realPaths.clear();
    this.keys.clear();
  }

  realPath(path: string): string {
    const real = this.realPaths.get(path) ?? this.disk.realPath?.(normalize(path)) ?? normalize(path);
    this.realPaths.set(path, real);
    return real;
  }

  /** Equal for all the paths of one file. It is not for showing. */
  key(path: string): string {
    const key = this.keys.get(path) ?? spellingKey(this.realPath(path));
    this.keys.set(path, key);
    return key;
  }

  same(one: string, other: string): boolean {
    return this.key(one) === this.key(other);
  }

  /** With its last few names in the disk's own case, and no link followed. */
  asOnDisk(path: string, names: number): string {
    if (names === 0 || path === dirname(path)) return path;
    const real = basename(this.realPath(path));
    const respelt = join(dirname(path), real);
    const isRespelling = looseName(real) === looseName(basename(path)) && this.same(respelt, path);
    return join(this.asOnDisk(dirname(path), names - 1), isRespelling ? real : basename(path));
  }
}

export function isSameFile(one: string, other: string, disk: Disk): boolean {
  return new FileIdentities(disk).same(one, other);
}

/** As a disk that ignores case compares names. A Mac also takes é for e and an accent. */
export function looseName(name: string): string {
  return name.normalize().toLowerCase();
}
