import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, join, normalize } from '../paths';
import { looseName } from '../same-file';

/** Only the system's own call gives the disk's spelling. Some of Windows' virtual drives do not answer it. */
function followLinks(path: string): string | undefined {
  for (const follow of [realpathSync.native, realpathSync]) {
    try {
      return normalize(follow(path));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') break;
    }
  }
  return undefined;
}

/** Linux keeps the caller's spelling on a disk that ignores case, such as /mnt/c in WSL or a memory card. */
function asListed(path: string): string {
  const [folder, name] = [dirname(path), basename(path)];
  const otherCase = name === name.toLowerCase() ? name.toUpperCase() : name.toLowerCase();
  if (folder === path || !existsSync(join(folder, otherCase))) return path;
  try {
    const names = readdirSync(folder);
    const listed = names.includes(name) ? name : names.find((each) => looseName(each) === looseName(name));
    return join(asListed(folder), listed ?? name);
  } catch {
    return path;
  }
}

export function realPath(path: string): string {
  const real = followLinks(path);
  if (real !== undefined) return process.platform === 'linux' ? asListed(real) : real;
  return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
}
