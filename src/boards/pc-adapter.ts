/**
 * Wyvern's own adapter for PC cards: sixteen addresses, of which 4–F are the card's ports with the same
 * last digit, and 0–3 reach its memory through a pointer.
 */
import { hex16, hex8 } from '../base/hex';
import type { RegisterView } from '../chips/register-view';
import type { BoardOption } from './board-type';

export const ADAPTER_PORTS = 16;
/** Offsets below this are the adapter's own. */
export const FIRST_CARD_PORT = 4;

enum Port {
  PointerHigh,
  PointerLow,
  /** And the next, so that one STD stores two bytes. */
  Data,
}

/** The card's memory, by offset into its window in the PC's address space. */
export interface MemoryWindow {
  read(offset: number): number;
  write(offset: number, value: number): void;
}

/** The `io=` option. $FFC0–$FFDF belongs to the SAM and $FFF0 up to the vectors. */
export function adapterAddress(fallback: string): BoardOption<number> {
  return {
    valid: 'a hex address that ends in 0, from FF40 to FFB0, or FFE0',
    default: fallback,
    parse: (text) => (/^(\$|0x)?ff[4-9abe]0$/i.test(text) ? parseInt(text.slice(-4), 16) : undefined),
  };
}

export class PcAdapter {
  pointer = 0;

  constructor(private readonly memory: MemoryWindow) {}

  /** Whether a port, counted from the adapter's first, reaches the card's memory. */
  isData(port: number): boolean {
    return port >= Port.Data && port < FIRST_CARD_PORT;
  }

  peek(port: number): number {
    if (port === Port.PointerHigh) return this.pointer >> 8;
    if (port === Port.PointerLow) return this.pointer & 0xff;
    return this.memory.read(this.pointer);
  }

  read(port: number): number {
    const value = this.peek(port);
    if (port >= Port.Data) this.advance();
    return value;
  }

  write(port: number, value: number): void {
    if (port === Port.PointerHigh) {
      this.pointer = (value << 8) | (this.pointer & 0xff);
    } else if (port === Port.PointerLow) {
      this.pointer = (this.pointer & 0xff00) | value;
    } else {
      this.memory.write(this.pointer, value);
      this.advance();
    }
  }

  inspect(): RegisterView {
    return {
      name: 'Pointer',
      value: this.pointer,
      bits: 16,
      meaning: `card memory at ${hex16(this.pointer)} holds ${hex8(this.peek(Port.Data))}`,
      write: (value) => (this.pointer = value & 0xffff),
    };
  }

  private advance(): void {
    this.pointer = (this.pointer + 1) & 0xffff;
  }
}
