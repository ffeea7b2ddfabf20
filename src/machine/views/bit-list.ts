/** The numbers of the set bits, with runs joined: "0, 3-7". */
export function bitList(mask: number): string {
  const lowFirst = Array.from({ length: 8 }, (_, bit) => (mask >> bit) & 1).join('');
  return [...lowFirst.matchAll(/1+/g)]
    .map(({ index, 0: run }) => (run.length === 1 ? `${index}` : `${index}-${index + run.length - 1}`))
    .join(', ');
}
