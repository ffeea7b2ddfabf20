import { hex16, hex8 } from '../../src/base/hex';
import { Mc6809 } from '../../src/chips/mc6809/mc6809';
import { type BusCycle, type CpuVector, REGISTERS } from './moo';

/** A cycle without the bus looks, from outside, like a read of $FFFF. */
function describe({ kind, address, data }: BusCycle): string {
  if (kind === 'write') return `${hex16(address)}=${hex8(data)}`;
  return hex16(kind === 'idle' ? 0xffff : address);
}

let memory = new Map<number, number>();
let made: BusCycle[] = [];
/** One serves every vector, because each CPU makes its own opcode map. */
const cpu = new Mc6809({
  read(address) {
    const data = memory.get(address) ?? 0;
    made.push({ kind: 'read', address, data });
    return data;
  },
  fetch(address) {
    return this.read(address);
  },
  readAndDrop(address) {
    this.read(address);
  },
  write(address, data) {
    memory.set(address, data);
    made.push({ kind: 'write', address, data });
  },
  idle(count) {
    for (let i = 0; i < count; i++) made.push({ kind: 'idle', address: 0xffff, data: 0 });
  },
});
const POWER_ON = cpu.save();

/** Runs one vector, and lists the ways in which the CPU departs from it. */
export function compare({ before, after, cycles }: CpuVector): string[] {
  memory = new Map(before.memory);
  made = [];
  cpu.restore(POWER_ON);
  Object.assign(cpu, before.registers);
  cpu.step();

  const differences: string[] = [];
  const check = <T>(what: string, actual: T, expected: T) => {
    if (actual !== expected) differences.push(`${what} is ${actual}, not ${expected}`);
  };
  for (const name of REGISTERS) check(name, cpu[name], after.registers[name] ?? before.registers[name]);
  for (const [address, data] of after.memory) check(hex16(address), memory.get(address), data);
  check('the bus', made.map(describe).join(' '), cycles.map(describe).join(' '));
  return differences;
}
