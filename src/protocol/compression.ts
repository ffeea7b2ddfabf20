import { deflateSync, inflateSync } from 'fflate';

/** Left to itself, fflate makes a hash table of up to 2 MB at each call. This makes one of 32 KB. */
const QUICKLY = { level: 1, mem: 2 } as const;

/** The result owns its buffer: VS Code posts the whole of the buffer under a view. */
export function deflate(bytes: Uint8Array): Uint8Array {
  return deflateSync(bytes, QUICKLY);
}

export function inflate(bytes: Uint8Array): Uint8Array {
  return inflateSync(bytes);
}
