export enum Control {
  C1Interrupts = 0x01,
  C1Rising = 0x02,
  DataSelected = 0x04,
  /** C2's level when set by hand; as a strobe, restored by E rather than C1; as an input, its interrupt enable. */
  C2Level = 0x08,
  C2Manual = 0x10,
  C2Output = 0x20,
  Irq2 = 0x40,
  Irq1 = 0x80,
}

const FLAGS = Control.Irq1 | Control.Irq2;
const C2_MODE = Control.C2Output | Control.C2Manual;

export interface PortWiring {
  /** The levels that the outside puts on the data pins: 1 where nothing pulls a pin low. */
  inputs(): number;
  /** The CPU is reading the data pins. */
  sampled?(): void;
  /** The data pins or C2 may have a new level. */
  changed?(): void;
}

export interface PiaPortState {
  output: number;
  direction: number;
  control: number;
  c1: boolean;
  c2: boolean;
}

/** One side of an MC6821. */
export class PiaPort {
  output = 0;
  /** 1 makes a pin an output. */
  direction = 0;
  control = 0;
  c1 = true;
  /** High while it is an input. */
  c2 = true;

  constructor(
    readonly side: 'A' | 'B',
    private readonly wiring: PortWiring,
  ) {}

  /** The data pins with inputs taken as high, as pull-up resistors leave them. */
  get pulledUp(): number {
    return (this.output | ~this.direction) & 0xff;
  }

  /** The data pins with inputs taken as low. */
  get drivenHigh(): number {
    return this.output & this.direction;
  }

  get drivesC2High(): boolean {
    return this.c2 && (this.control & Control.C2Output) !== 0;
  }

  /** 1 while the flag, in bit 7, and its enable, in bit 0, are both set. */
  get request(): number {
    return (this.control >> 7) & this.control;
  }

  get irq(): boolean {
    return this.request !== 0;
  }

  /** Port A reads its pins, so a load can pull an output low. Port B reads its outputs from the register. */
  peekData(): number {
    const inputs = this.wiring.inputs();
    return this.side === 'A' ? this.pulledUp & inputs : this.drivenHigh | (inputs & ~this.direction);
  }

  peek(): number {
    return this.control & Control.DataSelected ? this.peekData() : this.direction;
  }

  /** Reading the data register acknowledges both interrupt flags. */
  read(): number {
    const value = this.peek();
    if (this.control & Control.DataSelected) {
      this.control &= ~FLAGS;
      this.wiring.sampled?.();
      if (this.side === 'A') this.strobe();
    }
    return value;
  }

  write(value: number): void {
    if (this.control & Control.DataSelected) {
      this.setOutput(value);
      if (this.side === 'B') this.strobe();
    } else {
      this.setDirection(value);
    }
  }

  setOutput(value: number): void {
    this.output = value;
    this.wiring.changed?.();
  }

  setDirection(value: number): void {
    this.direction = value;
    this.wiring.changed?.();
  }

  writeControl(value: number): void {
    this.control = (this.control & FLAGS) | (value & ~FLAGS);
    this.c2 = (value & C2_MODE) !== C2_MODE || (value & Control.C2Level) !== 0;
    this.wiring.changed?.();
  }

  /** The chosen edge sets the flag whether or not the interrupt is enabled. True if that is a change. */
  setC1(level: boolean): boolean {
    if (level === this.c1) return false;
    this.c1 = level;
    const { control } = this;
    if (level !== ((control & Control.C1Rising) !== 0)) return false;
    this.control = control | Control.Irq1;
    if (this.strobing) this.setC2(true);
    return (control & Control.Irq1) === 0;
  }

  reset(): void {
    this.output = this.direction = this.control = 0;
    this.c2 = true;
    this.wiring.changed?.();
  }

  save(): PiaPortState {
    const { output, direction, control, c1, c2 } = this;
    return { output, direction, control, c1, c2 };
  }

  restore(state: PiaPortState): void {
    ({
      output: this.output,
      direction: this.direction,
      control: this.control,
      c1: this.c1,
      c2: this.c2,
    } = state);
  }

  private get strobing(): boolean {
    return (this.control & C2_MODE) === Control.C2Output;
  }

  private strobe(): void {
    if (!this.strobing) return;
    this.setC2(false);
    if (this.control & Control.C2Level) this.setC2(true);
  }

  private setC2(level: boolean): void {
    if (level === this.c2) return;
    this.c2 = level;
    this.wiring.changed?.();
  }
}
