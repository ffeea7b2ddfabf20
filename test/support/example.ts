import { readFileSync } from 'node:fs';
import { TestMachine } from './test-machine';

/** A machine at the first instruction of a program in examples/. */
export function example(name, settings = {}) {
  return new TestMachine(readFileSync(`examples/${name}.asm`, 'utf8'), settings);
}
