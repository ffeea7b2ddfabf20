/**
 * Tandy's Deluxe Text Display Adapter (25-3046), behind the PC adapter.
 *
 * Ports: the CRTC at 3B4 and 3B5 (again at 3B6 and 3B7), mode at 3B8, status at 3BA.
 * Modes: monochrome and colour text, from 4 KB that repeats through the card's window.
 * Not modelled: the loss of sync on the monochrome monitor while video is off; the picture is just black.
 *
 * Tandy's programming note gives the registers and attributes. The rest is taken from IBM's MDA.
 */
import { hex16 } from '../../base/hex';
import { type ChipView, contents } from '../../chips/register-view';
import type { Board, BoardHost } from '../board';
import { type BoardLabel, type BoardType, choice } from '../board-type';
import { HIDDEN_BY_ATTRIBUTES, videoIsOff, whyTextIsBlack } from '../crtc/blank';
import { CrtcDisplay, type CrtcDisplayState } from '../crtc/crtc-display';
import { adapterAddress, PcAdapter } from '../pc-adapter';
import { Shade, type UnderlineRule } from './attributes';
import { CharacterGenerator, MEMORY_SIZE } from './character-generator';
import { Mode, modeView, Status, statusView } from './registers';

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

class Dtda extends PcAdapter implements Board<DtdaState> {
  private readonly generator: CharacterGenerator;
  /** The character under the beam, drawn when the status port is read. */
  private readonly cell: Uint8Array;

  constructor({ io, underline }: DtdaSettings, host: BoardHost, label: BoardLabel) {
    const generator = new CharacterGenerator(underline);
    super(io, new CrtcDisplay(label, host, generator), generator.memory);
    this.generator = generator;
    this.cell = new Uint8Array(generator.dotsPerCharacter);
  }

  override reset(): void {
    super.reset();
    this.generator.mode = 0;
  }

  inspect(): ChipView[] {
    const mode = modeView(
      contents(
        () => this.generator.mode,
        (value) => this.setMode(value),
      ),
    );
    const status = statusView(contents(() => this.status()));
    return [
      this.crtcView([
        { ...mode, ports: this.cardPort(Port.Mode, 'write') },
        { ...status, ports: this.cardPort(Port.Status, 'read') },
        this.pointerView(),
      ]),
    ];
  }

  save(): DtdaState {
    const { memory, mode } = this.generator;
    return { display: this.display.save(), memory: memory.slice(), mode, pointer: this.pointer };
  }

  restore(state: DtdaState): void {
    this.display.restore(state.display);
    this.generator.memory.set(state.memory);
    this.generator.mode = state.mode;
    this.pointer = state.pointer;
  }

  protected locate(pointer: number): number {
    return pointer % MEMORY_SIZE;
  }

  protected store(offset: number, value: number): void {
    this.catchUp();
    this.generator.memory[offset] = value;
  }

  protected peekRegister(port: number): number {
    return port === Port.Status ? this.status() : 0xff;
  }

  protected writeRegister(port: number, value: number): void {
    if (port === Port.Mode) this.setMode(value);
  }

  protected registerName(port: number): string | undefined {
    return Port[port];
  }

  protected whyCardIsBlank(dataPort: number): string | undefined {
    const { display, generator } = this;
    if (!(generator.mode & Mode.VideoEnable)) return videoIsOff(this.ports.first + Port.Mode);
    if (!display.staysBlack()) return undefined;
    return whyTextIsBlack(display.crtc, generator, {
      bytes: generator.memory,
      writtenAt: hex16(dataPort),
      whyHidden: (addresses) =>
        addresses.every((address) => generator.hides(address)) ? HIDDEN_BY_ATTRIBUTES : undefined,
    });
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
    return this.cell[this.display.sweep.dotsAhead()] !== Shade.Black;
  }
}
