/** For hot loops, where `Math.min` and `Math.max` would take whole numbers through floating point. */

export function lesser(a: number, b: number): number {
  return a < b ? a : b;
}

export function greater(a: number, b: number): number {
  return a > b ? a : b;
}
