/**
 * MC6821 peripheral interface adapter: two ports, A and B.
 *
 * RS1 selects the port, and RS0 its control register or else, by control bit 2, its data or direction.
 * Each port has eight data pins, an interrupt input C1, a line C2 and an IRQ output.
 *
 * Not modelled: the width of C2's strobes, which fall and rise within the access; edges into C2,
 * which nothing in these machines drives.
 */
import { PiaPort, type PiaPortState, type PortWiring } from './port';

export interface Mc6821State {
  a: PiaPortState;
  b: PiaPortState;
}

export class Mc6821 {
  readonly a: PiaPort;
  readonly b: PiaPort;

  constructor(a: PortWiring, b: PortWiring) {
    this.a = new PiaPort('A', a);
    this.b = new PiaPort('B', b);
  }

  /** 1 while IRQA or IRQB is asserted. They are open-drain and tied together. */
  request(): number {
    return this.a.request | this.b.request;
  }

  read(address: number): number {
    const port = this.portAt(address);
    return address & 1 ? port.control : port.read();
  }

  peek(address: number): number {
    const port = this.portAt(address);
    return address & 1 ? port.control : port.peek();
  }

  write(address: number, value: number): void {
    const port = this.portAt(address);
    if (address & 1) port.writeControl(value);
    else port.write(value);
  }

  reset(): void {
    this.a.reset();
    this.b.reset();
  }

  save(): Mc6821State {
    return { a: this.a.save(), b: this.b.save() };
  }

  restore(state: Mc6821State): void {
    this.a.restore(state.a);
    this.b.restore(state.b);
  }

  private portAt(address: number): PiaPort {
    return address & 2 ? this.b : this.a;
  }
}
