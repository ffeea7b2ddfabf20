/**
 * Tandy's Deluxe Text Display Adapter (25-3046), behind the PC adapter.
 *
 * Ports: the CRTC at 3B4 and 3B5 (again at 3B6 and 3B7), mode at 3B8, status at 3BA.
 * Modes: monochrome and colour text, from 4 KB that repeats through the card's window.
 * Not modelled: the loss of sync on the monochrome monitor while video is off; the picture is just black.
 *
 * Tandy's programming note gives the registers and attributes. The rest is taken from IBM's MDA.
 */
import type { ChipView } from '../../chips/register-view';
import type { AddressRange, Board, BoardHost, BoardMemory } from '../board';
import { type BoardLabel, type BoardType, choice } from '../board-type';
import { CrtcDisplay, type CrtcDisplayState } from '../crtc/crtc-display';
import { ADAPTER_PORTS, adapterAddress, FIRST_CARD_PORT, PcAdapter } from '../pc-adapter';
import { Shade, type UnderlineRule } from './attributes';
import { CharacterGenerator, MEMORY_SIZE } from './character-generator';
import { modeView, Status, statusView } from './registers';

type DtdaSettings = { io: number; underline: UnderlineRule };

export const DTDA: BoardType<DtdaSettings> = {
  name: 'dtda',
  title: 'Deluxe Text Display Adapter',
  options: { io: adapterAddress('FF80'), underline: choice('mda', 'bit0') },
  create: (settings, host, label) => new Dtda(settings, host, label),
};

enum Port {
  Mode = 0x8,
  Status = 0xa,
}

interface DtdaState {
  display: CrtcDisplayState;
  memory: Uint8Array;
  mode: number;
  pointer: number;
}

class Dtda implements Board<DtdaState> {
  readonly ports: AddressRange;
  readonly display: CrtcDisplay;
  readonly memories: BoardMemory[];
  private readonly generator: CharacterGenerator;
  private readonly adapter: PcAdapter;
  /** The character under the beam, drawn when the status port is read. */
  private readonly cell: Uint8Array;

  constructor({ io, underline }: DtdaSettings, host: BoardHost, label: BoardLabel) {
    this.ports = { first: io, last: io + ADAPTER_PORTS - 1 };
    this.generator = new CharacterGenerator(underline);
    this.display = new CrtcDisplay(label, host, this.generator);
    this.cell = new Uint8Array(this.generator.dotsPerCharacter);
    const { memory } = this.generator;
    const offsetAt = (address: number): number | undefined =>
      this.adapter.isData(address - io) ? this.adapter.pointer % MEMORY_SIZE : undefined;
    this.memories = [{ name: 'video', bytes: memory, offsetAt }];
    this.adapter = new PcAdapter({
      read: (offset) => memory[offset % MEMORY_SIZE],
      write: (offset, value) => {
        this.catchUp();
        memory[offset % MEMORY_SIZE] = value;
      },
    });
  }

  read(address: number): number {
    const port = address - this.ports.first;
    return port < FIRST_CARD_PORT ? this.adapter.read(port) : this.peek(address);
  }

  peek(address: number): number {
    const port = address - this.ports.first;
    if (port < FIRST_CARD_PORT) return this.adapter.peek(port);
    if (port < Port.Mode) return this.display.peekPort(port);
    return port === Port.Status ? this.status() : 0xff;
  }

  write(address: number, value: number): void {
    const port = address - this.ports.first;
    if (port < FIRST_CARD_PORT) this.adapter.write(port, value);
    else if (port < Port.Mode) this.display.writePort(port, value);
    else if (port === Port.Mode) this.setMode(value);
  }

  registerAt(address: number): string | undefined {
    const port = address - this.ports.first;
    if (port < FIRST_CARD_PORT) return undefined;
    return port < Port.Mode ? this.display.registerAt(port) : Port[port];
  }

  reset(): void {
    this.display.reset();
    this.generator.mode = 0;
    this.adapter.pointer = 0;
  }

  catchUp(): void {
    this.display.catchUp();
  }

  inspect(): ChipView[] {
    const mode = modeView(this.generator.mode, (value) => this.setMode(value));
    return [this.display.inspect([mode, statusView(this.status()), this.adapter.inspect()])];
  }

  save(): DtdaState {
    const { memory, mode } = this.generator;
    return { display: this.display.save(), memory: memory.slice(), mode, pointer: this.adapter.pointer };
  }

  restore(state: DtdaState): void {
    this.display.restore(state.display);
    this.generator.memory.set(state.memory);
    this.generator.mode = state.mode;
    this.adapter.pointer = state.pointer;
  }

  private setMode(value: number): void {
    this.catchUp();
    this.generator.mode = value & 0xff;
  }

  private status(): number {
    this.catchUp();
    const retrace = this.display.crtc.hsync ? Status.HorizontalRetrace : 0;
    return Status.AlwaysSet | retrace | (this.dotIsLit() ? Status.VideoDot : 0);
  }

  private dotIsLit(): boolean {
    const { crtc } = this.display;
    if (!crtc.displayEnabled) return false;
    this.generator.paint(crtc, 1, this.cell, 0);
    return this.cell[this.display.dotsAhead()] !== Shade.Black;
  }
}
