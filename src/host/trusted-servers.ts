import type { FileSystem } from './file-system';
import { serverOf } from './paths';

/**
 * The disk, less the file servers that none of `inUse` is on. Windows logs in to whichever server a path names,
 * so a stranger's source must not be the one to choose.
 */
export function withoutOtherServers(disk: FileSystem, inUse: () => readonly string[]): FileSystem {
  const reach = (path: string): FileSystem | undefined => {
    const server = serverOf(path);
    if (server === undefined) return disk;
    return [...inUse(), disk.builtInIncludes ?? ''].some((other) => serverOf(other) === server)
      ? disk
      : undefined;
  };
  return {
    builtInIncludes: disk.builtInIncludes,
    read: (path, mostBytes) => reach(path)?.read(path, mostBytes),
    list: (folder) => reach(folder)?.list(folder) ?? [],
    realPath: (path) => reach(path)?.realPath?.(path) ?? path,
  };
}
