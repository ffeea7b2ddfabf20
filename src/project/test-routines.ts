/** Which of a source's routines are tests. */
import type { Assembly, SourceLocation } from '../assembler/assembly';
import { InputError } from '../base/input-error';

export interface TestRoutine {
  name: string;
  address: number;
  at: SourceLocation;
}

export function isTestFile(path: string): boolean {
  return /\.test\.asm$/i.test(path);
}

/** In the order assembled. A `test_` label on data, or in the program under test, is not one. */
export function testRoutines({ symbols, placements }: Assembly): TestRoutine[] {
  const startingAt = new Map(placements.map(({ address, kind }, order) => [address, { kind, order }]));
  const orderOf = ({ address }: TestRoutine): number => startingAt.get(address)?.order ?? placements.length;
  return symbols
    .flatMap(({ name, value, kind, local, at }) => {
      const named = kind === 'label' && !local && /^test_/i.test(name) && at && isTestFile(at.file);
      return named && (startingAt.get(value)?.kind ?? 'code') === 'code' ? { name, address: value, at } : [];
    })
    .sort((a, b) => orderOf(a) - orderOf(b));
}

export function testAddress(name: string, assembly: Assembly | undefined): number {
  const test = assembly && testRoutines(assembly).find((routine) => routine.name === name);
  if (test) return test.address;
  throw new InputError(`there is no test "${name}"; a test is a test_ routine in a file named *.test.asm`);
}
