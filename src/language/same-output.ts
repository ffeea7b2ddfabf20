import { type Assembly, isError } from '../assembler/assembly';

function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, index) => byte === b[index]);
}

/** Whether an edit has left the bytes, their addresses and the entry point alone, and added no error. */
export function sameOutput(before: Assembly, after: Assembly): boolean {
  const [old, now] = [before.image.segments, after.image.segments];
  return (
    after.diagnostics.filter(isError).length <= before.diagnostics.filter(isError).length &&
    before.image.entry === after.image.entry &&
    old.length === now.length &&
    old.every(
      ({ address, bytes }, index) => address === now[index].address && sameBytes(bytes, now[index].bytes),
    )
  );
}
