/** Switches that change how lines are read or sized. Each dialect starts with its own set; lwasm sources can change them. */
export const enum Pragma {
  AutoBranchLength = 1 << 0,
  Asm09 = 1 << 1,
  CEscapes = 1 << 2,
  Compat6800 = 1 << 3,
  CondUndefZero = 1 << 4,
  Conv6809 = 1 << 5,
  DollarNotLocal = 1 << 6,
  ForwardRefMax = 1 << 7,
  M80Ext = 1 << 8,
  NewSource = 1 << 9,
  NoIndex0ToNone = 1 << 10,
  NoOutput = 1 << 11,
  Only6809 = 1 << 12,
  PcAsPcr = 1 << 13,
  Shadow = 1 << 14,
  SymbolNoCase = 1 << 15,
}
