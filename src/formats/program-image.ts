export interface Segment {
  address: number;
  bytes: Uint8Array;
}

/** What every file format holds: bytes to load, in order, and perhaps where to start. */
export interface ProgramImage {
  segments: Segment[];
  entry?: number;
  /** What a file that must name an entry point says when there is none. */
  defaultEntry?: number;
  /** What a raw file holds, where that is not memory from the lowest address to the highest. */
  raw?: Uint8Array;
}

export function filledSegments({ segments }: ProgramImage): Segment[] {
  return segments.filter(({ bytes }) => bytes.length > 0);
}

/** The lowest address that loads, and the one after the highest. Undefined where nothing loads. */
export function extentOf(image: ProgramImage): { start: number; end: number } | undefined {
  const segments = filledSegments(image);
  if (segments.length === 0) return undefined;
  return {
    start: segments.reduce((lowest, { address }) => Math.min(lowest, address), Infinity),
    end: segments.reduce((highest, { address, bytes }) => Math.max(highest, address + bytes.length), 0),
  };
}

/** Memory from the lowest address to the highest, with `filler` in the gaps. */
export function asOneSegment(image: ProgramImage, filler = 0): Segment {
  const { start, end } = extentOf(image) ?? { start: 0, end: 0 };
  const whole = new Uint8Array(end - start).fill(filler);
  for (const { address, bytes } of filledSegments(image)) whole.set(bytes, address - start);
  return { address: start, bytes: whole };
}

/** For each address, the byte that loads there, or -1. */
export function loadedBytes({ segments }: ProgramImage): Int16Array {
  const memory = new Int16Array(0x10000).fill(-1);
  for (const { address, bytes } of segments) memory.set(bytes.subarray(0, memory.length - address), address);
  return memory;
}

/** What goes in a field for the entry point. */
export function statedEntry(image: ProgramImage): number {
  return image.entry ?? image.defaultEntry ?? 0;
}

/** An entry point of 0 stands for none, unless something loads there. */
export function imageOf(segments: Segment[], entry: number): ProgramImage {
  return entry === 0 && !segments.some(({ address }) => address === 0) ? { segments } : { segments, entry };
}
