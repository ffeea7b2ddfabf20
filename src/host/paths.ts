import { extname, normalize } from 'pathe';

export { basename, dirname, extname, isAbsolute, join, normalize, relative, resolve } from 'pathe';

/** A string that is the same for every spelling of one file's path. Windows paths ignore case. */
export function pathKey(path: string): string {
  const normal = normalize(path);
  return isWindowsPath(normal) ? normal.toLowerCase() : normal;
}

/** The path as its own system writes it. */
export function nativePath(path: string): string {
  return isWindowsPath(path) ? path.replaceAll('/', '\\') : path;
}

export function withExtension(path: string, extension: string): string {
  return path.slice(0, path.length - extname(path).length) + extension;
}

function isWindowsPath(path: string): boolean {
  return /^([a-z]:\/|\/\/)/i.test(path);
}
