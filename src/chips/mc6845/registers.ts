/** R0–R15, by the datasheet's names. */
export enum Register {
  HorizontalTotal,
  HorizontalDisplayed,
  HsyncPosition,
  SyncWidth,
  VerticalTotal,
  VerticalTotalAdjust,
  VerticalDisplayed,
  VsyncPosition,
  InterlaceMode,
  MaxScanLine,
  CursorStart,
  CursorEnd,
  StartAddressHigh,
  StartAddressLow,
  CursorHigh,
  CursorLow,
}

/** How many bits of each register exist. */
export const REGISTER_BITS: readonly number[] = [8, 8, 8, 4, 7, 5, 7, 7, 2, 5, 7, 5, 6, 8, 6, 8];

/** R8. The value 2 is the same as 0. */
export enum Interlace {
  Sync = 1,
  SyncAndVideo = 3,
}

/** Bits 6–5 of R10. */
export enum CursorMode {
  Steady,
  Hidden,
  Blink16,
  Blink32,
}

/** The 14-bit address in a pair of registers. */
export function addressIn(registers: Uint8Array, high: Register): number {
  return (registers[high] << 8) | registers[high + 1];
}

/** In characters. The counter has four bits, so 0 lasts for 16. */
export function hsyncWidth(registers: Uint8Array): number {
  return registers[Register.SyncWidth] || 16;
}
