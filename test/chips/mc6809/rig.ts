import { hexDigits } from '../../../src/base/hex';
import { Mc6809 } from '../../../src/chips/mc6809/mc6809';

export const ORIGIN = 0x1000;
export const STACK = 0x8000;

/** Each vector points at its own address less $1000. */
export const handler = (vector: number) => vector - 0x1000;

/** A CPU on 64 KB of RAM, about to run `code` (hex bytes) with interrupts unmasked. */
export function rig(code: string, registers = {}) {
  const memory = new Uint8Array(0x10000);
  memory.set(Buffer.from(code.replaceAll(' ', ''), 'hex'), ORIGIN);
  const words = new DataView(memory.buffer);
  for (let vector = 0xfff2; vector < 0x10000; vector += 2) words.setUint16(vector, handler(vector));
  const cycles: string[] = [];
  const cpu = new Mc6809({
    read(address) {
      cycles.push(hexDigits(address, 4));
      return memory[address];
    },
    fetch(address) {
      return this.read(address);
    },
    readAndDrop(address) {
      this.read(address);
    },
    write(address, value) {
      cycles.push(`${hexDigits(address, 4)}=${hexDigits(value, 2)}`);
      memory[address] = value;
    },
    idle: (count) => void cycles.push(...Array(count).fill('-')),
  });
  cpu.loadS(STACK);
  Object.assign(cpu, { pc: ORIGIN, cc: 0 }, registers);

  /** Takes one step and returns its bus cycles. */
  function step() {
    cpu.step();
    return cycles.splice(0);
  }
  return { cpu, memory, step };
}
