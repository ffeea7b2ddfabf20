/**
 * The DGD-1V, a 320×240 monochrome card for the SAPI-1, behind Wyvern's own adapter: a latch that stands in
 * for the SAPI bus's MAP1 and MAP2 lines.
 *
 * It is 16 KB of memory and two blocks of jumpers, with no registers, status or interrupt.
 * Not modelled: RDY, with which the card makes a CPU wait for its half of a byte time.
 */
import { type ChipView, contents } from '../../chips/register-view';
import { type AddressRange, type Board, type BoardHost, type BoardMemory, within } from '../board';
import { type BoardLabel, type BoardOption, type BoardType, choice } from '../board-type';
import { whyCardIsBlank } from './blank';
import {
  BASE_OPTION,
  baseAddress,
  fitS2,
  isSelected,
  litColour,
  type MapSetting,
  S1_OPTION,
} from './jumpers';
import { VgaDisplay } from './vga-display';
import { isVisible } from './vga-timing';
import { beamViews, latchView, s1View, s2View, summary } from './views';

const MEMORY_SIZE = 0x4000;
const LATCH_BITS = 0x03;
/** $FF00 up is always the machine's. */
const LAST_MAPPABLE = 0xfeff;

type Dgd1vSettings = { io: number; base: number; map1: MapSetting; map2: MapSetting; s1: number };

const LATCH_OPTION: BoardOption<number> = {
  valid: 'a hex address from FF40 to FFBF, or from FFE0 to FFEF',
  default: 'FFB0',
  parse: (text) => (/^(\$|0x)?ff[4-9abe][0-9a-f]$/i.test(text) ? parseInt(text.slice(-4), 16) : undefined),
};
const MAP_OPTION = choice<MapSetting>('ignore', 'high', 'low', 'off');

export const DGD1V: BoardType<Dgd1vSettings> = {
  name: 'dgd1v',
  title: 'DGD-1V',
  options: { io: LATCH_OPTION, base: BASE_OPTION, map1: MAP_OPTION, map2: MAP_OPTION, s1: S1_OPTION },
  create: (settings, host, label) => new Dgd1v(settings, host, label),
};

/** The jumpers are state, as the debugger can move them. */
interface Dgd1vState {
  memory: Uint8Array;
  latch: number;
  s1: number;
  s2: number;
}

class Dgd1v implements Board<Dgd1vState> {
  readonly ports: AddressRange;
  readonly display: VgaDisplay;
  private readonly memory = new Uint8Array(MEMORY_SIZE);
  readonly memories: BoardMemory[] = [
    { name: 'video', bytes: this.memory, offsetAt: (address) => this.offsetAt(address) },
  ];
  private latch = 0;
  private s1: number;
  private s2: number;

  constructor(
    { io, base, map1, map2, s1 }: Dgd1vSettings,
    private readonly host: BoardHost,
    label: BoardLabel,
  ) {
    this.ports = { first: io, last: io };
    this.s1 = s1;
    this.s2 = fitS2(base, map1, map2);
    this.display = new VgaDisplay(label, host, { memory: this.memory, colour: () => litColour(this.s1) });
  }

  get window(): AddressRange {
    const first = baseAddress(this.s2);
    return { first, last: Math.min(first + MEMORY_SIZE - 1, LAST_MAPPABLE) };
  }

  overlays(): boolean {
    return isSelected(this.s2, this.latch);
  }

  read(address: number): number {
    return this.peek(address);
  }

  peek(address: number): number {
    if (address === this.ports.first) return (0xff & ~LATCH_BITS) | this.latch;
    return this.memory[address % MEMORY_SIZE];
  }

  write(address: number, value: number): void {
    if (address === this.ports.first) this.setLatch(value);
    else this.store(address % MEMORY_SIZE, value);
  }

  registerAt(): string {
    return 'Latch';
  }

  reset(): void {
    this.latch = 0;
  }

  catchUp(): void {
    this.display.catchUp();
  }

  whyBlank(): string | undefined {
    const { memory, latch, s1, s2 } = this;
    return whyCardIsBlank({ memory, latch, s1, s2 }, this.ports.first);
  }

  inspect(): ChipView[] {
    const latch = latchView(
      contents(
        () => this.latch,
        (value) => this.setLatch(value),
      ),
      this.s2,
    );
    const registers = [
      { ...latch, ports: { addresses: [this.ports.first] } },
      s1View(
        contents(
          () => this.s1,
          (value) => this.setS1(value),
        ),
      ),
      s2View(
        contents(
          () => this.s2,
          (value) => this.setS2(value),
        ),
      ),
      ...beamViews(this.display.beam()),
    ];
    return [{ name: this.display.title, kind: 'board', summary: summary(this.s2, this.latch), registers }];
  }

  save(): Dgd1vState {
    return { memory: this.memory.slice(), latch: this.latch, s1: this.s1, s2: this.s2 };
  }

  restore(state: Dgd1vState): void {
    this.memory.set(state.memory);
    this.latch = state.latch;
    this.s1 = state.s1;
    this.s2 = state.s2;
    this.display.restored();
  }

  private offsetAt(address: number): number | undefined {
    return this.overlays() && within(address, this.window) ? address % MEMORY_SIZE : undefined;
  }

  private store(offset: number, value: number): void {
    if (this.memory[offset] !== value && isVisible(offset)) this.catchUp();
    this.memory[offset] = value;
  }

  private setLatch(value: number): void {
    const wasSelected = this.overlays();
    this.latch = value & LATCH_BITS;
    if (this.overlays() !== wasSelected) this.host.remap();
  }

  private setS1(value: number): void {
    this.catchUp();
    this.s1 = value & 0x0f;
  }

  private setS2(value: number): void {
    const before = this.s2;
    this.s2 = value & 0x3f;
    if (this.s2 !== before) this.host.remap();
  }
}
