import { spawnSync } from 'node:child_process';

export interface Table {
  title: string;
  head: string[];
  rows: string[][];
}

/** Node reads the extra certificates at every start, which is no part of what is being measured. */
const PLAIN_ENVIRONMENT = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function milliseconds(action: () => void): number {
  const began = performance.now();
  action();
  return performance.now() - began;
}

export function repeated(times: number, measure: () => number): number {
  return median(Array.from({ length: times }, measure));
}

/** The wall time of a whole process, in milliseconds. */
export function timeProcess(
  command: string,
  args: string[],
  options: Parameters<typeof spawnSync>[2] = {},
): number {
  return milliseconds(() => {
    const { status, error, stderr } = spawnSync(command, args, { env: PLAIN_ENVIRONMENT, ...options });
    if (status !== 0) throw new Error(`${command} failed: ${error?.message ?? String(stderr)}`);
  });
}

/** Live objects and the contents of typed arrays, after a collection. */
export function megabytesInUse(): number {
  globalThis.gc?.();
  globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 2 ** 20;
}
