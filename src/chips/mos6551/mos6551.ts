/**
 * 6551 serial adapter with nothing plugged in: data, status, command and control registers.
 *
 * Not modelled: transmission, which is instant and goes nowhere; reception; interrupts.
 */
const TRANSMITTER_EMPTY = 0x10;

enum Register {
  Data,
  Status,
  Command,
  Control,
}

export interface Mos6551State {
  command: number;
  control: number;
}

export class Mos6551 {
  private command = 0;
  private control = 0;

  peek(address: number): number {
    return [0, TRANSMITTER_EMPTY, this.command, this.control][address & 3];
  }

  write(address: number, value: number): void {
    const register = address & 3;
    // A write to the status register is the programmed reset, which keeps the parity bits.
    if (register === Register.Status) this.command &= 0xe0;
    else if (register === Register.Command) this.command = value;
    else if (register === Register.Control) this.control = value;
  }

  reset(): void {
    this.command = this.control = 0;
  }

  save(): Mos6551State {
    return { command: this.command, control: this.control };
  }

  restore(state: Mos6551State): void {
    ({ command: this.command, control: this.control } = state);
  }
}
