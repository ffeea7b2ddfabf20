/** Between the memory view's page and the extension. */
import { z } from 'zod';
import type { ScreenFormat } from '../machine/video/screen-format';
import { receipt } from './receipt';
import type { Stamp } from './sequence';

const space = z.string().max(64);

const fromPage = z.discriminatedUnion('kind', [
  /** What the page is looking at. It is sent first when the page loads. */
  z.object({ kind: z.literal('look'), space, expression: z.string().max(1000) }),
  z.object({ kind: z.literal('write'), space, address: z.int().min(0), value: z.int().min(0).max(0xff) }),
  receipt,
]);

export type FromMemoryPage = z.infer<typeof fromPage>;

export interface Look {
  space: string;
  expression: string;
}

/** The answer to `wyvern/memory`. */
export interface MemoryBody {
  spaces: string[];
  /** The one asked for, or the CPU's where the machine has no such space. */
  space: string;
  /** The whole space in base64, as it is and as it was when the machine last left a stop. */
  data: string;
  previous?: string;
  labels?: { name: string; address: number }[];
  target?: { address: number } | { problem: string };
  /** Not for a board's memory. */
  screen?: ScreenFormat;
  running: boolean;
}

export interface MemoryContents extends Omit<MemoryBody, 'data' | 'previous'> {
  /** What these answer, so that the page can tell when it has moved on. */
  look: Look;
  bytes: Uint8Array;
  previous?: Uint8Array;
}

/** The contents, with their bytes as changes. */
export interface MemoryUpdate extends Stamp, Omit<MemoryContents, 'bytes' | 'previous'> {
  kind: 'update';
  size: number;
  /** From the last update's bytes, or in a fresh one from zeros. */
  changes?: Uint8Array;
  /** From the last update's previous bytes, or else from this one's bytes. */
  previous?: { changes?: Uint8Array };
}

export type ToMemoryPage =
  MemoryUpdate | { kind: 'goTo'; look: Look } | { kind: 'refused'; problem: string } | { kind: 'ended' };

export function parseFromMemoryPage(data: unknown): FromMemoryPage | undefined {
  return fromPage.safeParse(data).data;
}
