/** Where the command line's paths start. */
import { resolve } from 'node:path';
import { workerData } from 'node:worker_threads';
import { isAbsolute, nativePath, normalize, relative } from '../host/paths';

/** A thread has no folder of its own, so the editor names one when it runs the command in a thread. */
export interface ThreadData {
  workingFolder?: string;
}

const given = (workerData as ThreadData | null)?.workingFolder;

/** By the system's own rules: on Windows, `D:name` is in that drive's current folder. */
export function absolute(path: string): string {
  return normalize(given === undefined ? resolve(path) : resolve(given, path));
}

/** From the working folder, unless it is on another drive. */
export function shortPath(path: string): string {
  const short = relative(absolute('.'), path);
  return isAbsolute(short) ? nativePath(path) : short;
}
