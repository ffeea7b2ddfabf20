/** Switches that change how lines are read or sized. Each dialect starts with its own set; lwasm sources can change them. */
export const enum Pragma {
  AutoBranchLength = 0x0001,
  Asm09 = 0x0002,
  CEscapes = 0x0004,
  Compat6800 = 0x0008,
  CondUndefZero = 0x0010,
  Conv6809 = 0x0020,
  DollarNotLocal = 0x0040,
  ForwardRefMax = 0x0080,
  M80Ext = 0x0100,
  NewSource = 0x0200,
  NoIndex0ToNone = 0x0400,
  NoOutput = 0x0800,
  Only6809 = 0x1000,
  PcAsPcr = 0x2000,
  Shadow = 0x4000,
  SymbolNoCase = 0x8000,
  EmuExt = 0x10000,
  NoList = 0x20000,
  QRts = 0x40000,
  /** No pragma names this: it holds in a file whose every line has an editor's number. */
  LineNumbers = 0x80000,
}
