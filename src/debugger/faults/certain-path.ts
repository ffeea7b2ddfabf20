import type { Assembled } from './assembled';
import { flowOf, namedAddress } from '../../isa/instruction-flow';

const MOST_BYTES = 0x1000;

/** The bytes of code that are bound to run from an instruction on: as far as the first choice that is not a loop's. */
export function certainPath(assembled: Assembled, start: number): ReadonlySet<number> {
  const bytes = new Set<number>();

  /** Whether it comes to a return. */
  const follow = (first: number): boolean => {
    let address = first;
    while (assembled.code[address] && !bytes.has(address) && bytes.size < MOST_BYTES) {
      const decoded = assembled.decode(address);
      for (let offset = 0; offset < decoded.length; offset++) bytes.add(address + offset);
      const flow = flowOf(decoded);
      const target = namedAddress(decoded) ?? -1;
      if (flow === 'return') return true;
      if (flow === 'fork' && target > address) return false;
      if (flow === 'call' && !follow(target)) return false;
      address = flow === 'branch' || flow === 'jump' ? target : address + decoded.length;
    }
    return false;
  };
  follow(start);
  return bytes;
}
