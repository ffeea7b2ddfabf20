/**
 * The schematic of a Dragon or CoCo: what is joined to what.
 *
 *            PIA0 ($FF00, IRQ)                       PIA1 ($FF20, FIRQ)
 *   port A   0-6 key rows, 0-1 fire, 7 comparator    0 tape in, 1 printer, 2-7 DAC
 *   port B   key columns                             0 printer busy, 1 sound, 2 RAM size or ROM, 3-7 VDG mode
 *   C1       A: HS, B: FS                            A: printer acknowledge, B: cartridge
 *   C2       joystick axis and sound source          A: tape motor, B: sound enable
 */
import type { Board } from '../boards/board';
import { Mc6821, type Mc6821State } from '../chips/mc6821/mc6821';
import { Mc6883, type Mc6883State, type Mode7 } from '../chips/mc6883/mc6883';
import { SAM_FIELDS, SAM_FIRST_ADDRESS, SAM_LAST_ADDRESS } from '../chips/mc6883/mc6883';
import { Mos6551, type Mos6551State } from '../chips/mos6551/mos6551';
import { Bus, type IoPage } from './bus';
import type { Clock } from './clock';
import { InterruptLine, type InterruptLineState } from './interrupt-line';
import { Joysticks, type JoysticksState } from './joysticks';
import { Keyboard, type KeyboardState } from './keyboard/keyboard';
import type { LowLines } from './keyboard/matrix';
import { Memory, type Roms } from './memory';
import type { Model, Raster } from './models';
import { Video, type VideoState } from './video/video';

export interface MainboardParts {
  model: Model;
  raster: Raster;
  roms: Roms;
  samMode7: Mode7;
  /** The cartridge joins CART to the Q clock. */
  autostart: boolean;
  boards: readonly Board[];
}

export interface MainboardState {
  ram: Uint8Array;
  busData: number;
  sam: Mc6883State;
  video: VideoState;
  pia0: Mc6821State;
  pia1: Mc6821State;
  acia: Mos6551State;
  irq: InterruptLineState;
  firq: InterruptLineState;
  keyboard: KeyboardState;
  joysticks: JoysticksState;
}

const PIA1_START = 0xff20;
const PIA1_END = 0xff3f;
/** A PIA's IRQ output follows an edge by 1 µs. */
const PIA_DELAY_TICKS = 14;
/** From here up, the SAM's bits move memory about or change the CPU's rate. */
const SAM_MAP_START = SAM_FIRST_ADDRESS + 2 * SAM_FIELDS.P1.low;

export class Mainboard implements IoPage {
  readonly sam: Mc6883;
  readonly memory: Memory;
  readonly video: Video;
  readonly bus: Bus;
  readonly pia0: Mc6821;
  readonly pia1: Mc6821;
  readonly irq = new InterruptLine();
  readonly firq = new InterruptLine();
  readonly keyboard: Keyboard;
  readonly joysticks = new Joysticks();
  private readonly acia = new Mos6551();

  constructor(
    private readonly clock: Clock,
    private readonly parts: MainboardParts,
  ) {
    this.sam = new Mc6883(parts.samMode7);
    this.memory = new Memory(this.sam, parts.model.ramSize, parts.roms);
    this.keyboard = new Keyboard(parts.model.keyLayout);

    const scanned = (): void => this.keyboard.scanned(this.keyLines().columns);
    this.pia0 = new Mc6821(
      { inputs: () => (~this.keyLines().rows & 0x7f) | (this.comparator() ? 0x80 : 0), sampled: scanned },
      {
        inputs: () => ~this.keyLines().columns & 0xff,
        // With the rows driven, a read of the columns is a scan in the other direction.
        sampled: () => {
          if (this.pia0.a.direction) scanned();
        },
      },
    );
    this.pia1 = new Mc6821(
      { inputs: () => 0xff },
      { inputs: () => (this.ramSizeLink() ? 0x04 : 0), changed: () => this.pia1PortBChanged() },
    );

    this.video = new Video(clock, this.sam, this.memory.ram, parts.raster, {
      hs: (level, tick) => {
        this.pia0.a.setC1(level);
        this.irq.drive(this.pia0.irq, tick + PIA_DELAY_TICKS);
      },
      fs: (level, tick) => {
        this.pia0.b.setC1(level);
        this.irq.drive(this.pia0.irq, tick + PIA_DELAY_TICKS);
        if (!level) this.keyboard.frameEnded();
      },
    });
    // As at the moment of switching on, when HS and FS have just fallen.
    this.pia0.a.c1 = parts.raster.hsInverted;
    this.pia0.b.c1 = false;
    this.bus = new Bus(clock, this.sam, this.memory, this.video, this);
  }

  read(address: number): number | undefined {
    const pia = this.piaAt(address);
    if (!pia) return this.isAcia(address) ? this.acia.peek(address) : this.boardAt(address)?.read(address);
    this.video.catchUp();
    const value = pia.read(address);
    this.piasChanged();
    return value;
  }

  peek(address: number): number | undefined {
    this.video.catchUp();
    return (this.isAcia(address) ? this.acia : (this.piaAt(address) ?? this.boardAt(address)))?.peek(address);
  }

  write(address: number, value: number): void {
    const pia = this.piaAt(address);
    if (pia) {
      this.video.catchUp();
      pia.write(address, value);
      this.piasChanged();
    } else if (address >= SAM_FIRST_ADDRESS && address <= SAM_LAST_ADDRESS) {
      this.video.catchUp();
      this.sam.write(address);
      this.video.moveWindow();
      if (address >= SAM_MAP_START) this.bus.remap();
      this.clock.deadline = 0;
    } else {
      (this.isAcia(address) ? this.acia : this.boardAt(address))?.write(address, value);
    }
  }

  /** To be called after anything but a sync edge has changed a PIA. */
  piasChanged(): void {
    if (this.parts.autostart) {
      // Q makes both edges in every cycle, so the flag is set again as soon as it is cleared.
      this.pia1.b.setC1(false);
      this.pia1.b.setC1(true);
    }
    const justAfter = this.clock.ticks + 1;
    this.irq.drive(this.pia0.irq, justAfter);
    this.firq.drive(this.pia1.irq, justAfter);
    this.clock.deadline = 0;
  }

  reset(): void {
    this.sam.reset();
    this.video.moveWindow();
    this.pia0.reset();
    this.pia1.reset();
    this.acia.reset();
    this.piasChanged();
    this.bus.remap();
  }

  save(): MainboardState {
    return {
      ram: this.memory.ram.slice(),
      busData: this.bus.data,
      sam: this.sam.save(),
      video: this.video.save(),
      pia0: this.pia0.save(),
      pia1: this.pia1.save(),
      acia: this.acia.save(),
      irq: this.irq.save(),
      firq: this.firq.save(),
      keyboard: this.keyboard.save(),
      joysticks: this.joysticks.save(),
    };
  }

  restore(state: MainboardState): void {
    this.memory.ram.set(state.ram);
    this.bus.data = state.busData;
    this.sam.restore(state.sam);
    this.video.restore(state.video);
    this.pia0.restore(state.pia0);
    this.pia1.restore(state.pia1);
    this.acia.restore(state.acia);
    this.irq.restore(state.irq);
    this.firq.restore(state.firq);
    this.keyboard.restore(state.keyboard);
    this.joysticks.restore(state.joysticks);
    this.memory.secondRomSelected = this.selectsSecondRom();
    this.bus.remap();
  }

  private piaAt(address: number): Mc6821 | undefined {
    if (address > PIA1_END || this.isAcia(address)) return undefined;
    return address < PIA1_START ? this.pia0 : this.pia1;
  }

  /** The Dragon 64 gives every other copy of PIA0's four addresses to its serial port. */
  private isAcia(address: number): boolean {
    return address < PIA1_START && (address & 4) !== 0 && this.parts.model.name === 'dragon64';
  }

  private boardAt(address: number): Board | undefined {
    return this.parts.boards.find(({ ports }) => address >= ports.first && address <= ports.last);
  }

  private keyLines(): LowLines {
    const rows = (~this.pia0.a.pulledUp & 0x7f) | this.joysticks.buttons;
    return this.keyboard.matrix.spread(rows, ~this.pia0.b.pulledUp & 0xff);
  }

  private comparator(): boolean {
    return this.joysticks.axis(this.pia0.b.c2, this.pia0.a.c2) >= this.pia1.a.pulledUp >> 2;
  }

  /** PIA1's PB2 as an input: tied low on a Dragon 32, pulled up on a 64, and joined to PIA0's PB6 on a 64K CoCo. */
  private ramSizeLink(): boolean {
    const { name } = this.parts.model;
    return name === 'coco2' ? (this.pia0.b.drivenHigh & 0x40) !== 0 : name === 'dragon64';
  }

  private selectsSecondRom(): boolean {
    return this.parts.model.name === 'dragon64' && !(this.pia1.b.pulledUp & 0x04);
  }

  private pia1PortBChanged(): void {
    this.video.vdg.setPins(this.pia1.b.drivenHigh >> 3);
    if (this.memory.secondRomSelected !== this.selectsSecondRom()) {
      this.memory.secondRomSelected = this.selectsSecondRom();
      this.bus.remap();
    }
  }
}
