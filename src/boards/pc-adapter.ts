/**
 * Wyvern's own adapter for PC cards: sixteen addresses, of which 4–F are the card's ports with the same
 * last digit, and 0–3 reach its memory through a pointer. Every card has its CRTC at 4 and 5, and again at 6 and 7.
 */
import { hex16, hex8 } from '../base/hex';
import { type ChipView, contents, type Ports, type RegisterView } from '../chips/register-view';
import type { AddressRange, BoardMemory } from './board';
import type { BoardOption } from './board-type';
import { whyNothingIsDisplayed } from './crtc/blank';
import type { CrtcDisplay } from './crtc/crtc-display';

enum Port {
  PointerHigh = 0x0,
  PointerLow = 0x1,
  /** And the next, so that one STD stores two bytes. */
  Data = 0x2,
  Crtc = 0x4,
  /** From here up, the card's own registers. */
  Card = 0x8,
  Last = 0xf,
}

/** The `io=` option. $FFC0–$FFDF belongs to the SAM and $FFF0 up to the vectors. */
export function adapterAddress(fallback: string): BoardOption<number> {
  return {
    valid: 'a hex address that ends in 0, from FF40 to FFB0, or FFE0',
    default: fallback,
    parse: (text) => (/^(\$|0x)?ff[4-9abe]0$/i.test(text) ? parseInt(text.slice(-4), 16) : undefined),
  };
}

/** The part of a Board that is the same for every card behind the adapter. */
export abstract class PcAdapter {
  readonly ports: AddressRange;
  readonly memories: BoardMemory[];
  /** An offset into the card's window in the PC's address space. */
  protected pointer = 0;

  constructor(
    io: number,
    readonly display: CrtcDisplay,
    private readonly memory: Uint8Array,
  ) {
    this.ports = { first: io, last: io + Port.Last };
    const offsetAt = (address: number): number | undefined =>
      isData(address - io) ? this.locate(this.pointer) : undefined;
    this.memories = [{ name: 'video', bytes: memory, offsetAt }];
  }

  /** The byte of the card's memory that a value of the pointer reaches. */
  protected abstract locate(pointer: number): number;
  protected abstract store(offset: number, value: number): void;
  /** These three take the last digit of a port, from 8 up. */
  protected abstract peekRegister(port: number): number;
  protected abstract writeRegister(port: number, value: number): void;
  protected abstract registerName(port: number): string | undefined;
  /** For when the CRTC displays a picture. `dataPort` is where its memory is written. */
  protected abstract whyCardIsBlank(dataPort: number): string | undefined;

  read(address: number): number {
    const value = this.peek(address);
    if (isData(address - this.ports.first)) this.advance();
    return value;
  }

  peek(address: number): number {
    const port = address - this.ports.first;
    if (port >= Port.Card) return this.peekRegister(port);
    if (port >= Port.Crtc) return this.display.peekPort(port);
    if (port >= Port.Data) return this.memory[this.locate(this.pointer)];
    return port === Port.PointerHigh ? this.pointer >> 8 : this.pointer & 0xff;
  }

  write(address: number, value: number): void {
    const port = address - this.ports.first;
    if (port >= Port.Card) {
      this.writeRegister(port, value);
    } else if (port >= Port.Crtc) {
      this.display.writePort(port, value);
    } else if (port >= Port.Data) {
      this.store(this.locate(this.pointer), value);
      this.advance();
    } else if (port === Port.PointerLow) {
      this.pointer = (this.pointer & 0xff00) | value;
    } else {
      this.pointer = (value << 8) | (this.pointer & 0xff);
    }
  }

  registerAt(address: number): string | undefined {
    const port = address - this.ports.first;
    if (port >= Port.Card) return this.registerName(port);
    return port >= Port.Crtc ? this.display.registerAt(port) : undefined;
  }

  reset(): void {
    this.display.reset();
    this.pointer = 0;
  }

  catchUp(): void {
    this.display.catchUp();
  }

  protected crtcView(boardRegisters: RegisterView[]): ChipView {
    const first = this.ports.first + Port.Crtc;
    return this.display.inspect([first, first + 2], boardRegisters);
  }

  /** For one of the card's own registers, by the last digit of its port. */
  protected cardPort(port: number, only: Ports['only']): Ports {
    return { addresses: [this.ports.first + port], only };
  }

  whyBlank(): string | undefined {
    const io = this.ports.first;
    return whyNothingIsDisplayed(this.display.crtc, io + Port.Crtc) ?? this.whyCardIsBlank(io + Port.Data);
  }

  protected pointerView(): RegisterView {
    const pairAt = (port: Port): number[] => [this.ports.first + port, this.ports.first + port + 1];
    return {
      name: 'Pointer',
      ...contents(
        () => this.pointer,
        (value) => (this.pointer = value & 0xffff),
      ),
      bits: 16,
      meaning: `card memory at ${hex16(this.pointer)} holds ${hex8(this.memory[this.locate(this.pointer)])}`,
      ports: { addresses: pairAt(Port.PointerHigh), advancedAt: pairAt(Port.Data) },
    };
  }

  private advance(): void {
    this.pointer = (this.pointer + 1) & 0xffff;
  }
}

function isData(port: number): boolean {
  return port >= Port.Data && port < Port.Crtc;
}
