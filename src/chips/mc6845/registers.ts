/** By the datasheets' names. */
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
  LightPenHigh,
  LightPenLow,
  /** These three are the 6545's. The last holds nothing: an access to it asks for an update. */
  UpdateHigh,
  UpdateLow,
  Dummy = 31,
}

export const ADDRESS_MASK = 0x3fff;

/** Bits 1–0 of R8. The value 2 is the same as 0. */
export enum Interlace {
  Sync = 1,
  SyncAndVideo = 3,
}

/** More of R8, on the 6545. */
export enum ModeControl {
  RowColumn = 0x04,
  Transparent = 0x08,
  /** Updates share the character clock with the display, rather than wait for blanking. */
  Interleaved = 0x80,
}

/** The 6545's status register. */
export enum Status {
  VerticalBlanking = 0x20,
  LightPenFull = 0x40,
  UpdateReady = 0x80,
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
  return registers[Register.SyncWidth] & 0x0f || 16;
}

/** In lines. The MC6845 lacks these bits, so there it is always 16. */
export function vsyncWidth(registers: Uint8Array): number {
  return registers[Register.SyncWidth] >> 4 || 16;
}
