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
