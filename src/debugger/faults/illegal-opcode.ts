import { hex16, hex8 } from '../../base/hex';
import { disassemble, isPrefix } from '../../isa/disassemble';
import { BREAK, isExtension } from '../../isa/emulator-extensions';
import type { Fault, FaultScope } from './fault';

/** For an instruction under way that is not in the datasheet. */
export function illegalOpcode(scope: FaultScope): Fault | undefined {
  const { machine } = scope;
  const address = machine.cpu.instructionAddress;
  if (isTestFor6309(scope, address)) return undefined;
  const bytes = disassemble((at) => machine.peek(at), address).bytes.map(hex8);
  const opcode = machine.peekWord(address);
  const advice = isExtension(opcode)
    ? `lwasm's ${opcode === BREAK ? 'BREAK' : 'LOG'} makes these bytes, and works when the program is launched with its source`
    : 'a 6309 or another emulator will do something else with it';
  const message = `${bytes.join(' ')} at ${hex16(address)} is not a documented instruction; ${advice}`;
  return { name: 'illegalOpcode', message, address };
}

/** `FDB $104F` and the like: a 6809 ignores the prefix and works on A or B, where a 6309 works on another register. */
function isTestFor6309({ machine, sources }: FaultScope, address: number): boolean {
  const line = sources.placementAt(address);
  if (line?.kind !== 'data' || line.address !== address || line.length !== 2) return false;
  const { text, undocumented } = disassemble((at) => machine.peek(at), address + 1);
  return isPrefix(machine.peek(address)) && !undocumented && /^(?:clr|com|neg|inc|dec|tst)[ab]$/.test(text);
}
