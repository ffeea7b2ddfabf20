import { Flag } from './flags';

/** The programming model. Whoever sets a register keeps it within its 8 or 16 bits. */
export class Registers {
  a = 0;
  b = 0;
  x = 0;
  y = 0;
  u = 0;
  s = 0;
  pc = 0;
  dp = 0;
  cc: number = Flag.F | Flag.I;
  /** After a reset, NMI is ignored until there is a stack to take it on. */
  nmiArmed = false;

  get d(): number {
    return (this.a << 8) | this.b;
  }

  set d(value: number) {
    this.a = value >> 8;
    this.b = value & 0xff;
  }

  loadS(value: number): void {
    this.s = value;
    this.nmiArmed = true;
  }
}
