/**
 * Paths as text, on any system. Either slash is taken, and forward ones are given. `pathe` does the work
 * below a path's root, but is never shown the root: it would lose a UNC path's server, and climb above a drive.
 */
import * as pathe from 'pathe';

export { basename, extname } from 'pathe';

/** `//server/share`, `C:` or nothing. */
type Volume = string;

const VOLUME = /^(?:\/\/[^/]+\/[^/]+|[a-z]:(?=\/))/i;
/** Windows' prefixes for a long path. */
const LONG_FORM = /^\/\/[?.]\/(?:(?=[a-z]:\/)|(UNC\/))/i;
/** A Linux distribution's files, as Windows reaches them. */
const WSL = /^\/\/wsl(?:\$|\.localhost)\//i;

function split(path: string): [Volume, string] {
  const plain = path.replaceAll('\\', '/').replace(LONG_FORM, (_, unc?: string) => (unc ? '//' : ''));
  const volume = VOLUME.exec(plain)?.[0] ?? '';
  const rest = plain.slice(volume.length).replace(/^\/+/, '/');
  return [volume.startsWith('/') ? volume : volume.toUpperCase(), rest || (volume && '/')];
}

export function isAbsolute(path: string): boolean {
  return split(path)[1].startsWith('/');
}

export function normalize(path: string): string {
  const [volume, rest] = split(path);
  if (!rest.startsWith('/')) return pathe.normalize(rest);
  // Behind a dot, a folder that is named like a drive is not taken for one.
  const below = pathe.normalize(`/.${rest}`);
  return volume + (below.startsWith('/') ? below : `/${below}`);
}

export function join(folder: string, ...names: string[]): string {
  return normalize(
    [folder, ...names].filter(Boolean).reduce((path, name) => `${bare(path)}/${name.replace(/^\//, '')}`),
  );
}

/** Follows each path in turn from an absolute folder. Only a root is left with a closing slash. */
export function resolve(folder: string, ...paths: string[]): string {
  const [volume, rest] = split(paths.reduce(follow, normalize(folder)));
  return volume + (bare(rest) || '/');
}

function follow(folder: string, path: string): string {
  const [here] = split(folder);
  const [volume, rest] = split(path);
  if (rest.startsWith('/')) return normalize((volume || here) + rest);
  // On Windows, C:name is in that drive's current folder.
  const drive = here && /^[a-z]:/i.exec(rest)?.[0].toUpperCase();
  return drive ? join(drive === here ? folder : `${drive}/`, rest.slice(2)) : join(folder, rest);
}

/** A root is its own. */
export function dirname(path: string): string {
  const [volume, rest] = split(path);
  return volume + pathe.dirname(rest);
}

/** From the path itself up to its root. */
export function ancestry(path: string): string[] {
  const parent = dirname(path);
  return parent === path ? [path] : [path, ...ancestry(parent)];
}

/** Between absolute paths. Where there is no way, as to another drive, it is `to` itself. */
export function relative(from: string, to: string): string {
  const [start, end] = [resolve(from), resolve(to)];
  const folders = ancestry(start).map(spellingKey);
  const shared = ancestry(end).find((folder) => folders.includes(spellingKey(folder)));
  if (shared === undefined) return end;
  const down = end.slice(shared.length).replace(/^\//, '');
  return bare('../'.repeat(folders.indexOf(spellingKey(shared))) + down);
}

/** Equal for paths that the text alone shows to be the same. To compare files, use same-file.ts. */
export function spellingKey(path: string): string {
  const [volume, rest] = split(normalize(path));
  const ignoresCase = volume !== '' && !WSL.test(volume);
  return volume.toLowerCase().replace(WSL, '//wsl$/') + (ignoresCase ? rest.toLowerCase() : rest);
}

/** The server of a UNC path, in lower case. */
export function serverOf(path: string): string | undefined {
  return /^\/\/([^/]+)/.exec(split(path)[0])?.[1].toLowerCase();
}

export function isWindowsPath(path: string): boolean {
  return split(path)[0] !== '';
}

/** The path as its own system writes it. */
export function nativePath(path: string): string {
  return isWindowsPath(path) ? path.replaceAll('/', '\\') : path;
}

export function withExtension(path: string, extension: string): string {
  return path.slice(0, path.length - pathe.extname(path).length) + extension;
}

function bare(path: string): string {
  return path.replace(/[\\/]$/, '');
}
