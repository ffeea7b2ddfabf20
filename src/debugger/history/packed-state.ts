/** A machine's state with its memories cut into pages, so that one state can share what it has not changed. */
import type { MachineState } from '../../machine/machine';

const PAGE_BYTES = 4096;
/** About what V8 spends on a typed array's own objects, and on all the small parts of a state. */
const PAGE_OVERHEAD = 256;
const STATE_OVERHEAD = 4096;

export interface PackedState {
  /** The state with each large array replaced by a Hole. */
  readonly skeleton: unknown;
  readonly pages: readonly Uint8Array[];
}

class Hole {
  constructor(
    readonly firstPage: number,
    readonly length: number,
  ) {}
}

/** Copies plain data, giving `replace` the first say on each object in it. */
function rebuild(value: unknown, replace: (part: object) => unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const replaced = replace(value);
  if (replaced !== undefined) return replaced;
  if (ArrayBuffer.isView(value)) return value;
  if (Array.isArray(value)) return value.map((item) => rebuild(item, replace));
  const copy: Record<string, unknown> = {};
  for (const [key, part] of Object.entries(value)) copy[key] = rebuild(part, replace);
  return copy;
}

function samePage(a: Uint8Array, b: Uint8Array): boolean {
  const [left, right] = [a, b].map(
    ({ buffer, byteOffset }) => new Int32Array(buffer, byteOffset, PAGE_BYTES / 4),
  );
  for (let index = 0; index < left.length; index++) if (left[index] !== right[index]) return false;
  return true;
}

export function pack(state: MachineState, previous?: PackedState): PackedState {
  const pages: Uint8Array[] = [];
  const skeleton = rebuild(state, (part) => {
    if (!(part instanceof Uint8Array) || part.length % PAGE_BYTES !== 0) return undefined;
    const hole = new Hole(pages.length, part.length);
    for (let at = 0; at < part.length; at += PAGE_BYTES) {
      const [page, old] = [part.subarray(at, at + PAGE_BYTES), previous?.pages.at(pages.length)];
      pages.push(old && samePage(old, page) ? old : page.slice());
    }
    return hole;
  });
  return { skeleton, pages };
}

export function unpack({ skeleton, pages }: PackedState): MachineState {
  return rebuild(skeleton, (part) => {
    if (!(part instanceof Hole)) return undefined;
    const bytes = new Uint8Array(part.length);
    for (let at = 0; at < bytes.length; at += PAGE_BYTES)
      bytes.set(pages[part.firstPage + at / PAGE_BYTES], at);
    return bytes;
  }) as MachineState;
}

/** The memory that a state holds beyond what it shares with the one before. */
export function bytesAdded(state: PackedState, previous?: PackedState): number {
  const ownPages = state.pages.filter((page, index) => page !== previous?.pages[index]).length;
  return STATE_OVERHEAD + ownPages * (PAGE_BYTES + PAGE_OVERHEAD);
}
