import { normalize } from 'pathe';

/** A string that is the same for every spelling of one file's path. Windows paths ignore case. */
export function pathKey(path: string): string {
  const normal = normalize(path);
  return isWindowsPath(normal) ? normal.toLowerCase() : normal;
}

/** The path as its own system writes it. */
export function nativePath(path: string): string {
  return isWindowsPath(path) ? path.replaceAll('/', '\\') : path;
}

function isWindowsPath(path: string): boolean {
  return /^([a-z]:\/|\/\/)/i.test(path);
}
