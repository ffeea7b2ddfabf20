/** The schematic of a Dragon or CoCo: the SAM, memory, the VDG and the I/O page. peripherals.ts has the rest. */
import { type Board, boardAt } from '../boards/board';
import type { Mc6821 } from '../chips/mc6821/mc6821';
import { Mc6883, type Mc6883State, type Mode7 } from '../chips/mc6883/mc6883';
import { SAM_FIELDS, SAM_FIRST_ADDRESS, SAM_LAST_ADDRESS } from '../chips/mc6883/mc6883';
import { Mos6551, type Mos6551State } from '../chips/mos6551/mos6551';
import { Bus, type IoPage } from './bus';
import type { Clock } from './clock';
import { InterruptLine, type InterruptLineState } from './interrupt-line';
import { Memory, type Roms } from './memory';
import type { Model, Raster } from './models';
import { Peripherals, type PeripheralsState } from './peripherals/peripherals';
import type { Recording } from './peripherals/tape';
import { Video, type VideoState } from './video/video';

export interface MainboardParts {
  model: Model;
  raster: Raster;
  roms: Roms;
  samMode7: Mode7;
  /** The cartridge joins CART to the Q clock. */
  autostart: boolean;
  tape?: Recording;
  boards: readonly Board[];
}

export interface MainboardState {
  ram: Uint8Array;
  unwritten: Uint8Array;
  busData: number;
  sam: Mc6883State;
  video: VideoState;
  peripherals: PeripheralsState;
  acia: Mos6551State;
  irq: InterruptLineState;
  firq: InterruptLineState;
}

export const PIA1_START = 0xff20;
export const PIA1_END = 0xff3f;
/** A PIA's IRQ output follows an edge by 1 µs. */
export const PIA_DELAY_TICKS = 14;
/** From here up, the SAM's bits move memory about or change the CPU's rate. */
const SAM_MAP_START = SAM_FIRST_ADDRESS + 2 * SAM_FIELDS.P1.low;

function isPia1(address: number): boolean {
  return address >= PIA1_START && address <= PIA1_END;
}

export class Mainboard implements IoPage {
  readonly sam: Mc6883;
  readonly memory: Memory;
  readonly video: Video;
  readonly bus: Bus;
  readonly pia0: Mc6821;
  readonly pia1: Mc6821;
  readonly irq = new InterruptLine();
  readonly firq = new InterruptLine();
  readonly peripherals: Peripherals;
  private readonly acia = new Mos6551();

  constructor(
    private readonly clock: Clock,
    private readonly parts: MainboardParts,
  ) {
    this.sam = new Mc6883(parts.samMode7);
    this.memory = new Memory(this.sam, parts.model.ramSize, parts.roms);
    const { model, raster, tape } = parts;
    this.peripherals = new Peripherals(clock, model, raster.ticksPerSecond, tape, () =>
      this.pia1PortBChanged(),
    );
    ({ pia0: this.pia0, pia1: this.pia1 } = this.peripherals);

    this.video = new Video(clock, this.sam, this.memory.ram, parts.raster, {
      hs: (level, tick) => {
        if (this.pia0.a.setC1(level)) this.irq.drive(this.pia0.request(), tick + PIA_DELAY_TICKS);
      },
      fs: (level, tick) => {
        if (this.pia0.b.setC1(level)) this.irq.drive(this.pia0.request(), tick + PIA_DELAY_TICKS);
        if (!level) this.peripherals.keyboard.frameEnded();
      },
    });
    // As at the moment of switching on, when HS and FS have just fallen.
    this.pia0.a.c1 = parts.raster.hsInverted;
    this.pia0.b.c1 = false;
    this.bus = new Bus(clock, this.sam, this.memory, this.video, this, parts.boards);
  }

  readonly read = (address: number): number | undefined => {
    if (this.isPia0(address)) {
      this.video.followSync();
      const value = this.pia0.read(address);
      this.pia0Changed();
      return value;
    }
    if (isPia1(address)) {
      const value = this.pia1.read(address);
      this.pia1Changed();
      return value;
    }
    return this.isAcia(address)
      ? this.acia.peek(address)
      : boardAt(address, this.parts.boards)?.read(address);
  };

  peek(address: number): number | undefined {
    this.video.followSync();
    if (this.isPia0(address)) return this.pia0.peek(address);
    return (isPia1(address) ? this.pia1 : this.otherDeviceAt(address))?.peek(address);
  }

  readonly write = (address: number, value: number): boolean => {
    if (this.isPia0(address)) {
      this.video.followSync();
      this.pia0.write(address, value);
      // The control register may have asked for edges of HS, which are otherwise found late.
      if (address & 1) this.clock.deadline = 0;
      this.pia0Changed();
    } else if (isPia1(address)) {
      this.pia1.write(address, value);
      this.pia1Changed();
    } else if (address >= SAM_FIRST_ADDRESS && address <= SAM_LAST_ADDRESS) {
      this.writeSam(address);
    } else {
      const device = this.otherDeviceAt(address);
      device?.write(address, value);
      return device !== undefined;
    }
    return true;
  };

  /** To be called after anything but the CPU or a sync edge has changed a PIA. */
  piasChanged(): void {
    this.pia0Changed();
    this.pia1Changed();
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
      unwritten: this.memory.unwritten.slice(),
      busData: this.bus.data,
      sam: this.sam.save(),
      video: this.video.save(),
      peripherals: this.peripherals.save(),
      acia: this.acia.save(),
      irq: this.irq.save(),
      firq: this.firq.save(),
    };
  }

  restore(state: MainboardState): void {
    this.memory.ram.set(state.ram);
    this.memory.unwritten.set(state.unwritten);
    this.bus.data = state.busData;
    this.sam.restore(state.sam);
    this.video.restore(state.video);
    this.peripherals.restore(state.peripherals);
    this.acia.restore(state.acia);
    this.irq.restore(state.irq);
    this.firq.restore(state.firq);
    this.memory.secondRomSelected = this.selectsSecondRom();
    this.bus.remap();
  }

  private writeSam(address: number): void {
    // The SAM needs no data, so it acts on the address, which comes at the start of the cycle.
    this.video.runTo(this.clock.ticks - this.clock.lastCycleTicks);
    const changed = this.sam.write(address);
    this.video.moveWindow();
    if (changed && address >= SAM_MAP_START) this.bus.remap();
    this.clock.deadline = 0;
  }

  private pia0Changed(): void {
    this.driveLine(this.irq, this.pia0.request());
  }

  private pia1Changed(): void {
    if (this.parts.autostart) {
      // Q makes both edges in every cycle, so the flag is set again as soon as it is cleared.
      this.pia1.b.setC1(false);
      this.pia1.b.setC1(true);
    }
    this.driveLine(this.firq, this.pia1.request());
  }

  private driveLine(line: InterruptLine, request: number): void {
    if (request === line.request) return;
    const { clock } = this;
    line.drive(request, clock.ticks + 1);
    // The CPU samples a line one cycle before it acts, so it sees the change two cycles on.
    clock.deadline = Math.min(clock.deadline, clock.cycles + 2);
  }

  private isPia0(address: number): boolean {
    return address < PIA1_START && !this.isAcia(address);
  }

  private otherDeviceAt(address: number): Mos6551 | Board | undefined {
    return this.isAcia(address) ? this.acia : boardAt(address, this.parts.boards);
  }

  /** The Dragon 64 gives every other copy of PIA0's four addresses to its serial port. */
  isAcia(address: number): boolean {
    return address < PIA1_START && (address & 4) !== 0 && this.parts.model.name === 'dragon64';
  }

  private selectsSecondRom(): boolean {
    return this.parts.model.name === 'dragon64' && !(this.pia1.b.pulledUp & 0x04);
  }

  private readonly pia1PortBChanged = (): void => {
    const pins = this.pia1.b.drivenHigh >> 3;
    if (pins !== this.video.vdg.pins) {
      this.video.catchUp();
      this.video.vdg.setPins(pins);
    }
    if (this.memory.secondRomSelected !== this.selectsSecondRom()) {
      this.memory.secondRomSelected = this.selectsSecondRom();
      this.bus.remap();
    }
  };
}
