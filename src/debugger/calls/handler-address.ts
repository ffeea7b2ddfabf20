import type { Machine } from '../../machine/machine';
import { JMP_EXTENDED } from '../../project/loading/low-memory';

const MOST_JUMPS = 4;

/** A vector leads to its handler through tables of jumps, in RAM and in the ROM, which say nothing. */
export function handlerAddress(machine: Machine, target: number): number {
  let address = target;
  for (let jumps = 0; jumps < MOST_JUMPS && machine.peek(address) === JMP_EXTENDED; jumps++) {
    address = machine.peekWord(address + 1);
  }
  return address;
}
