export interface Segment {
  address: number;
  bytes: Uint8Array;
}

/** What every file format holds: bytes to load, in order, and perhaps where to start. */
export interface ProgramImage {
  segments: Segment[];
  entry?: number;
  /** What a raw file holds, where that is not memory from the lowest address to the highest. */
  raw?: Uint8Array;
}
