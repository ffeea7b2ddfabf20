/** Where the beam is: each value is that of the character about to be shown. */
export interface Counters {
  column: number;
  /** RA0–RA4. */
  raster: number;
  row: number;
  /** With interlaced video the row counter moves on only after every second row of characters. */
  secondOfPair: boolean;
  /** Past the last row, in the extra lines of R5. */
  adjusting: boolean;
  adjustLine: number;
  /** Fields since reset, modulo 32. Bit 0 tells odd from even; the upper bits time blinking. */
  field: number;
  /** MA0–MA13. */
  address: number;
  /** What `address` goes back to at the start of each line. */
  rowAddress: number;
  horizontalDisplay: boolean;
  verticalDisplay: boolean;
  /** Whether the last character (bit 0) and the one before were displayed: the delay line of DE's skew. */
  displayHistory: number;
  /** Characters of HSYNC, and lines of VSYNC, still to come. */
  hsyncLeft: number;
  vsyncLeft: number;
}

export function clearedCounters(): Counters {
  return {
    column: 0,
    raster: 0,
    row: 0,
    secondOfPair: false,
    adjusting: false,
    adjustLine: 0,
    field: 0,
    address: 0,
    rowAddress: 0,
    horizontalDisplay: false,
    verticalDisplay: false,
    displayHistory: 0,
    hsyncLeft: 0,
    vsyncLeft: 0,
  };
}
