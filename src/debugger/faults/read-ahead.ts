/** Tells instructions from other bytes, by reading on as the CPU would. In doubt, they are instructions. */
import type { Disassembly } from '../../isa/disassemble';
import { isExtension } from '../../isa/emulator-extensions';
import type { Assembled } from './assembled';
import { flowOf, namedAddress } from '../../isa/instruction-flow';

export interface Reading {
  /**
   * `code` comes to a jump, a call, a return or a loop, and `junk` to what no program would run. The others
   * leave the bytes in question: `rejoins` at the start of one of the program's instructions, and `torn` not.
   */
  end: 'code' | 'junk' | 'rejoins' | 'torn';
  /** Where each instruction on the way begins. */
  addresses: number[];
}

const MOST_INSTRUCTIONS = 32;
/** A store this close ahead may be finishing the code that is being read. */
const PATCHES_WITHIN = 0x100;

/** `undocumented` is how many such instructions to allow. */
export function readAhead(
  assembled: Assembled,
  start: number,
  inQuestion: (address: number) => boolean,
  undocumented = 0,
): Reading {
  const addresses: number[] = [];
  let allowed = undocumented;

  const readFrom = (first: number): Reading['end'] => {
    for (let address = first; ;) {
      if (addresses.includes(address) || addresses.length >= MOST_INSTRUCTIONS) return 'code';
      if (assembled.isUnwritten(address)) return 'junk';
      if (address !== start && !inQuestion(address))
        return assembled.instructionsAt(address).length ? 'rejoins' : 'torn';
      const decoded = assembled.decode(address);
      if (isFiller(assembled, address, decoded)) return 'junk';
      if (assembled.machine.config.emulatorExtensions && isExtension(assembled.machine.peekWord(address)))
        return 'code';
      if (decoded.undocumented && allowed-- <= 0) return 'junk';
      addresses.push(address);

      const flow = flowOf(decoded);
      const target = namedAddress(decoded) ?? -1;
      const next = (address + decoded.length) & 0xffff;
      if (flow === 'jump' || flow === 'call' || flow === 'return') return 'code';
      if (decoded.mnemonic.startsWith('st') && target >= next && target < next + PATCHES_WITHIN)
        return 'code';
      if (flow === 'fork') {
        const end = readFrom(next);
        return end === 'junk' && readFrom(target) === 'code' ? 'code' : end;
      }
      address = flow === 'branch' ? target : next;
    }
  };
  return { end: readFrom(start), addresses };
}

/** Cleared memory decodes well enough: zeros as `NEG <0`, and the text screen's blanks as `NEG 0,S`. */
function isFiller({ machine }: Assembled, address: number, { bytes, cycles }: Disassembly): boolean {
  if (cycles === Infinity) return true;
  const [first] = bytes;
  if (bytes.length === 1 || bytes.some((byte) => byte !== first)) return false;
  return first === 0 || bytes.every((_, offset) => machine.peek(address + bytes.length + offset) === first);
}
