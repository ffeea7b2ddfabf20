import type { Machine } from '../../machine/machine';
import { IO_START } from '../../machine/memory';
import { RAM } from './homes';

/** Memory that the debugger can look at and change: the CPU's 64K, the machine's RAM, or a RAM on a board. */
export interface AddressSpace {
  /** Empty for the CPU's; otherwise "ram", or such as "dtda.video". */
  name: string;
  size: number;
  peek(address: number): number;
  copy(): Uint8Array;
  /** False where there is only ROM, or nothing. */
  writable(address: number): boolean;
  poke(address: number, value: number): void;
  /** For a board's: the byte that the CPU would reach now at one of its own addresses. */
  offsetAt?: (address: number) => number | undefined;
}

/** The CPU's, the machine's RAM, and then the boards'. */
export function addressSpaces(machine: Machine): AddressSpace[] {
  const cpu: AddressSpace = {
    name: '',
    size: 0x10000,
    peek: (address) => machine.peek(address),
    copy() {
      const bytes = new Uint8Array(this.size);
      for (let address = 0; address < bytes.length; address++) bytes[address] = machine.peek(address);
      return bytes;
    },
    writable: (address) => address >= IO_START || machine.mainboard.bus.isRam(address),
    poke: (address, value) => machine.poke(address, value),
  };
  const { bus, memory } = machine.mainboard;
  const ram: AddressSpace = {
    name: RAM,
    size: memory.ram.length,
    peek: (address) => memory.ram[address],
    copy: () => memory.ram.slice(),
    writable: () => true,
    poke: (address, value) => bus.store(address, value),
  };
  const onBoards = machine.boards.flatMap((board) =>
    board.memories.map(({ name, bytes, offsetAt }): AddressSpace => ({
      name: `${board.display.name}.${name}`,
      size: bytes.length,
      offsetAt,
      peek: (address) => bytes[address],
      copy: () => bytes.slice(),
      writable: () => true,
      poke(address, value) {
        board.catchUp();
        bytes[address] = value;
      },
    })),
  );
  return [cpu, ram, ...onBoards];
}
