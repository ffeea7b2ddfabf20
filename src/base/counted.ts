/** `1 byte`, `2 bytes`, `5–6 cycles`. */
export function counted(count: number | string, noun: string): string {
  return `${count} ${noun}${String(count) === '1' ? '' : 's'}`;
}
