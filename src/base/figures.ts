/** How a profile's figures are written, wherever they are shown. */

export function grouped(count: number): string {
  return count.toLocaleString('en');
}

export function percent(part: number, whole: number): string {
  return `${(whole ? (100 * part) / whole : 0).toFixed(1)}%`;
}

export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}
