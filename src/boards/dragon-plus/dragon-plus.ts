/**
 * Compusense's Dragon Plus: an HD6845S with 2 KB of video RAM, and two more banks of 32 KB.
 *
 * Ports: the CRTC at $FFE0 and $FFE1; at $FFE2, control when written and status when read.
 * The banks stand in for $0000–$7FFF and the video RAM for $0000–$07FF, to the CPU only.
 * Not modelled: its character ROM. The undefined bank setting leaves the machine's RAM in place.
 */
import { hex16 } from '../../base/hex';
import { HD6845S } from '../../chips/mc6845/variants';
import {
  contents,
  field,
  labelledFields,
  live,
  meaningOf,
  type ChipView,
  type RegisterView,
} from '../../chips/register-view';
import type { Board, BoardHost, BoardMemory } from '../board';
import type { BoardLabel, BoardType } from '../board-type';
import { whyPlainTextIsBlank } from '../crtc/blank';
import { CrtcDisplay, type CrtcDisplayState } from '../crtc/crtc-display';
import { MonochromeText, VIDEO_RAM_SIZE } from '../crtc/monochrome-text';

export const DRAGON_PLUS: BoardType = {
  name: 'dragon-plus',
  title: 'Dragon Plus',
  options: {},
  create: (_, host, label) => new DragonPlus(host, label),
};

const CRTC_PORT = 0xffe0;
const CONTROL_PORT = 0xffe2;
const BANK_SIZE = 0x8000;

enum Control {
  VideoOverlay = 0x01,
  ExtraRam = 0x02,
  BankB = 0x04,
}

const BANK_NAMES = ["the machine's RAM", 'bank A', "undefined (the machine's RAM here)", 'bank B'];

interface DragonPlusState {
  display: CrtcDisplayState;
  memories: Uint8Array[];
  control: number;
}

class DragonPlus implements Board<DragonPlusState> {
  readonly ports = { first: CRTC_PORT, last: CONTROL_PORT };
  readonly window = { first: 0, last: BANK_SIZE - 1 };
  readonly display: CrtcDisplay;
  private readonly text = new MonochromeText(HD6845S, 14_218_000, 264);
  private readonly bankA = new Uint8Array(BANK_SIZE);
  private readonly bankB = new Uint8Array(BANK_SIZE);
  readonly memories: BoardMemory[] = [
    this.overlaid('video', this.text.memory),
    this.overlaid('banka', this.bankA),
    this.overlaid('bankb', this.bankB),
  ];
  private control = 0;

  constructor(
    private readonly host: BoardHost,
    label: BoardLabel,
  ) {
    this.display = new CrtcDisplay(label, host, this.text);
  }

  overlays(address: number): boolean {
    return this.showsVideoRam(address) || (this.control & Control.ExtraRam) !== 0;
  }

  read(address: number): number {
    return this.peek(address);
  }

  peek(address: number): number {
    if (address < BANK_SIZE) return this.memoryAt(address)[address];
    return address === CONTROL_PORT ? this.status() : this.display.peekPort(address);
  }

  write(address: number, value: number): void {
    if (address < BANK_SIZE) {
      if (this.showsVideoRam(address)) this.catchUp();
      this.memoryAt(address)[address] = value;
    } else if (address === CONTROL_PORT) {
      this.setControl(value);
    } else {
      this.display.writePort(address, value);
    }
  }

  registerAt(address: number): string {
    return address === CONTROL_PORT ? 'Control' : this.display.registerAt(address);
  }

  reset(): void {
    this.display.reset();
    this.control = 0;
  }

  catchUp(): void {
    this.display.catchUp();
  }

  whyBlank(): string | undefined {
    const { display, text } = this;
    const writtenAt = `$0000–$07FF while bit 0 of ${hex16(CONTROL_PORT)} is set`;
    return whyPlainTextIsBlank(display, text, CRTC_PORT, writtenAt);
  }

  inspect(): ChipView[] {
    return [this.display.inspect([CRTC_PORT], [this.controlView(), this.statusView()])];
  }

  save(): DragonPlusState {
    const memories = this.memories.map(({ bytes }) => bytes.slice());
    return { display: this.display.save(), memories, control: this.control };
  }

  restore(state: DragonPlusState): void {
    this.display.restore(state.display);
    this.memories.forEach(({ bytes }, index) => bytes.set(state.memories[index]));
    this.control = state.control;
  }

  private overlaid(name: string, bytes: Uint8Array): BoardMemory {
    const offsetAt = (address: number): number | undefined =>
      address < BANK_SIZE && this.overlays(address) && this.memoryAt(address) === bytes ? address : undefined;
    return { name, bytes, offsetAt };
  }

  private showsVideoRam(address: number): boolean {
    return address < VIDEO_RAM_SIZE && (this.control & Control.VideoOverlay) !== 0;
  }

  private memoryAt(address: number): Uint8Array {
    if (this.showsVideoRam(address)) return this.text.memory;
    return this.control & Control.BankB ? this.bankB : this.bankA;
  }

  private setControl(value: number): void {
    const control = value & (Control.VideoOverlay | Control.ExtraRam | Control.BankB);
    if (control === this.control) return;
    this.control = control;
    this.host.remap();
  }

  private status(): number {
    this.catchUp();
    return 0xfe | Number(this.display.crtc.displayEnabled);
  }

  private controlView(): RegisterView {
    const register = contents(
      () => this.control,
      (value) => this.setControl(value),
    );
    const fields = [
      field(register, 'Overlay', 0, 1, ['video RAM hidden', 'video RAM at $0000–$07FF']),
      field(register, 'Bank', 1, 2, (bank) => `$0000–$7FFF is ${BANK_NAMES[bank]}`),
    ];
    const warning = (this.control & ~Control.VideoOverlay) === Control.BankB;
    return {
      ...register,
      name: 'Control',
      bits: 3,
      meaning: meaningOf(fields),
      warning,
      ports: { addresses: [CONTROL_PORT], only: 'write' },
      ...labelledFields(fields, 'BK1 BK0 OVL'),
    };
  }

  private statusView(): RegisterView {
    const status = contents(() => this.status());
    const fields = [live(field(status, 'Display', 0, 1, ['blanking', 'displaying']))];
    return live({
      ...status,
      name: 'Status',
      bits: 8,
      meaning: meaningOf(fields),
      ports: { addresses: [CONTROL_PORT], only: 'read' },
      ...labelledFields(fields, '- - - - - - - DE'),
    });
  }
}
