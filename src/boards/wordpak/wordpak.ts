/**
 * PBJ's WordPak II and WordPak-RS: a 6545 with 2 KB of RAM that lies outside the CPU's map.
 *
 * Ports: the CRTC at +0 and +1; at +3, the byte at the CRTC's update address; at +4, the II's control latch.
 * Not modelled: their character ROMs, and the wait for blanking: an access to +3 is done at once. The II's
 * video switch is only shown, as both of the pictures that it chooses between are always on offer.
 */
import { hex16 } from '../../base/hex';
import { R6545 } from '../../chips/mc6845/variants';
import {
  contents,
  field,
  labelledFields,
  meaningOf,
  type ChipView,
  type RegisterView,
} from '../../chips/register-view';
import type { AddressRange, Board, BoardHost, BoardMemory } from '../board';
import type { BoardLabel, BoardType } from '../board-type';
import { whyPlainTextIsBlank } from '../crtc/blank';
import { CrtcDisplay, type CrtcDisplayState } from '../crtc/crtc-display';
import { MonochromeText, VIDEO_RAM_SIZE } from '../crtc/monochrome-text';

enum Port {
  CrtcData = 1,
  Ram = 3,
  Control = 4,
}

enum Control {
  RasterOffset = 0x0f,
  SmoothScroll = 0x80,
}

interface Model {
  base: number;
  lastPort: Port;
  /** Of the usual picture, in lines. */
  height: number;
}

export const WORDPAK_II = wordPakType('wordpak2', 'WordPak II', {
  base: 0xff98,
  lastPort: Port.Control,
  height: 240,
});
export const WORDPAK_RS = wordPakType('wordpak-rs', 'WordPak-RS', {
  base: 0xff76,
  lastPort: Port.Ram,
  height: 250,
});

function wordPakType(name: string, title: string, model: Model): BoardType {
  return { name, title, options: {}, create: (_, host, label) => new WordPak(model, host, label) };
}

interface WordPakState {
  display: CrtcDisplayState;
  memory: Uint8Array;
  control: number;
}

class WordPak implements Board<WordPakState> {
  readonly ports: AddressRange;
  readonly display: CrtcDisplay;
  readonly memories: BoardMemory[];
  private readonly text: MonochromeText;
  private control = 0;

  constructor(
    private readonly model: Model,
    host: BoardHost,
    label: BoardLabel,
  ) {
    this.ports = { first: model.base, last: model.base + model.lastPort };
    this.text = new MonochromeText(R6545, 14_318_180, model.height);
    this.display = new CrtcDisplay(label, host, this.text);
    const offsetAt = (address: number): number | undefined =>
      address === model.base + Port.Ram ? this.updateOffset() : undefined;
    this.memories = [{ name: 'video', bytes: this.text.memory, offsetAt }];
  }

  read(address: number): number {
    const port = address - this.ports.first;
    if (port <= Port.CrtcData) return this.display.readPort(port);
    const value = this.peek(address);
    if (port === Port.Ram) this.display.crtc.completeUpdate();
    return value;
  }

  peek(address: number): number {
    const port = address - this.ports.first;
    if (port <= Port.CrtcData) return this.display.peekPort(port);
    return port === Port.Ram ? this.text.memory[this.updateOffset()] : 0xff;
  }

  write(address: number, value: number): void {
    const port = address - this.ports.first;
    if (port <= Port.CrtcData) {
      this.display.writePort(port, value);
    } else if (port === Port.Ram) {
      this.store(value);
      this.display.crtc.completeUpdate();
    } else if (port === Port.Control) {
      this.setControl(value);
    }
  }

  registerAt(address: number): string | undefined {
    const port = address - this.ports.first;
    if (port <= Port.CrtcData) return this.display.registerAt(port);
    return port === Port.Control ? 'Control' : undefined;
  }

  reset(): void {
    this.display.reset();
    this.latchControl(0);
  }

  catchUp(): void {
    this.display.catchUp();
  }

  whyBlank(): string | undefined {
    const { display, text, ports } = this;
    const writtenAt = `${hex16(ports.first + Port.Ram)}, with their address in CRTC R18 and R19`;
    return whyPlainTextIsBlank(display, text, ports.first, writtenAt);
  }

  inspect(): ChipView[] {
    const ram: RegisterView = {
      name: 'RAM',
      ...contents(
        () => this.text.memory[this.updateOffset()],
        (value) => this.store(value),
      ),
      bits: 8,
      meaning: 'the byte at the update address',
      ports: { addresses: [this.ports.first + Port.Ram] },
    };
    const own = this.model.lastPort === Port.Control ? [ram, this.controlView()] : [ram];
    return [this.display.inspect([this.ports.first], own)];
  }

  save(): WordPakState {
    return { display: this.display.save(), memory: this.text.memory.slice(), control: this.control };
  }

  restore(state: WordPakState): void {
    this.display.restore(state.display);
    this.text.memory.set(state.memory);
    this.latchControl(state.control);
  }

  /** Catches up first, as a pending update moves the address. */
  private updateOffset(): number {
    this.catchUp();
    return this.display.crtc.updateAddress % VIDEO_RAM_SIZE;
  }

  private store(value: number): void {
    this.text.memory[this.updateOffset()] = value;
  }

  private setControl(value: number): void {
    this.catchUp();
    this.latchControl(value & 0xff);
  }

  private latchControl(value: number): void {
    this.control = value;
    this.text.rasterOffset = value & Control.SmoothScroll ? value & Control.RasterOffset : 0;
  }

  private controlView(): RegisterView {
    const register = contents(
      () => this.control,
      (value) => this.setControl(value),
    );
    const fields = [
      field(register, 'Video switch', 6, 1, ["monitor on the VDG's picture", 'monitor on 80 columns']),
      field(register, 'Smooth scroll', 7, 1, ['smooth scroll off', 'smooth scroll on']),
      field(register, 'Raster offset', 0, 4, (lines) => `offset ${lines}`),
    ];
    return {
      ...register,
      name: 'Control',
      bits: 8,
      meaning: meaningOf(fields),
      ports: { addresses: [this.ports.first + Port.Control], only: 'write' },
      ...labelledFields(fields, 'SCR VID - - RO3 RO2 RO1 RO0'),
    };
  }
}
