/** Each call but `idle` is one cycle of E. */
export interface CpuBus {
  read(address: number): number;
  /** A read of an opcode or an operand. Nothing on the bus can tell it from another. */
  fetch(address: number): number;
  /** A read like any other on the bus, but the CPU makes no use of the data. */
  readAndDrop(address: number): void;
  write(address: number, value: number): void;
  /** Cycles in which the CPU has no use for the bus and drives $FFFF. */
  idle(cycles: number): void;
}

/** Bits of `Mc6809.interrupts`, each in the place of the flag that masks it. */
export enum InterruptInput {
  Irq = 0x10,
  Firq = 0x40,
}

export enum Vector {
  Swi3 = 0xfff2,
  Swi2 = 0xfff4,
  Firq = 0xfff6,
  Irq = 0xfff8,
  Swi = 0xfffa,
  Nmi = 0xfffc,
  Reset = 0xfffe,
}

/** Told of changes of flow once PC and S hold their new values. Branches are not reported. */
export interface FlowObserver {
  /** JSR, BSR or LBSR, which began at `from`. */
  called: (from: number, returnAddress: number) => void;
  /** An interrupt or SWI. `from` is where the SWI or CWAI began, otherwise the return address. */
  interrupted: (vector: Vector, from: number, returnAddress: number) => void;
  /** RTS, RTI, JMP, or a pull, transfer or exchange into PC. It has `returned` if PC came off the S stack. */
  jumped: (returned: boolean) => void;
  /** The instruction under way has an opcode or an indexed mode that is not in the datasheet. */
  undocumented: () => void;
}
