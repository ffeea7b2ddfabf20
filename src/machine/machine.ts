import type { Board } from '../boards/board';
import { createBoards } from '../boards/catalogue';
import { Mc6809, type Mc6809State } from '../chips/mc6809/mc6809';
import { LineTick } from '../chips/mc6847/timing';
import { type Mode7, SLOW_CYCLE_TICKS } from '../chips/mc6883/mc6883';
import type { Display } from '../chips/picture';
import { LOG } from '../isa/emulator-extensions';
import { readLog } from './log-instruction';
import { Clock, type ClockState } from './clock';
import type { InputEvent } from './input';
import { Mainboard, type MainboardState } from './mainboard';
import type { Roms } from './memory';
import { type MachineName, type Model, MODELS, rasterOf, type TvStandard } from './models';
import type { Peripherals } from './peripherals/peripherals';
import type { Recording } from './peripherals/tape';
import { type RunLimits, RunLoop } from './run-loop';
import { VdgDisplay } from './video/vdg-display';

export interface MachineConfig {
  machine: MachineName;
  roms: Roms;
  tv?: TvStandard;
  samMode7?: Mode7;
  /** The cartridge starts itself through FIRQ. */
  autostart?: boolean;
  /** In the recorder, ready to play. */
  tape?: Recording;
  /** As for `--board`. */
  boards?: readonly string[];
  /** lwasm's BREAK and LOG are obeyed, and not run as the chip would run their bytes. */
  emulatorExtensions?: boolean;
}

/** Plain data. With the same config, it is all that decides what the machine does next. */
export interface MachineState {
  clock: ClockState;
  cpu: Mc6809State;
  mainboard: MainboardState;
  boards: unknown[];
}

/** At the slow rate. */
export const CYCLES_PER_LINE = LineTick.End / SLOW_CYCLE_TICKS;

/** A whole computer. Between calls, every device is up to date. */
export class Machine {
  readonly model: Model;
  readonly tv: TvStandard;
  readonly ticksPerSecond: number;
  readonly clock = new Clock();
  readonly boards: readonly Board[];
  readonly mainboard: Mainboard;
  readonly cpu: Mc6809;
  /** The VDG's, then the boards'. None is drawing at first. */
  readonly displays: readonly Display[];
  /** Told of each BREAK, and of each LOG with a way to make its text. */
  onExtension?: (text?: () => string) => void;
  private readonly loop: RunLoop;

  constructor(readonly config: MachineConfig) {
    const { clock } = this;
    this.model = MODELS[config.machine];
    this.tv = config.tv ?? this.model.tv;
    const raster = rasterOf(this.model, this.tv);
    this.ticksPerSecond = raster.ticksPerSecond;
    this.boards = createBoards(config.boards ?? [], {
      ticks: () => clock.ticks,
      ticksPerSecond: this.ticksPerSecond,
      remap: () => this.mainboard.bus.remap(),
    });
    this.mainboard = new Mainboard(clock, {
      model: this.model,
      raster,
      roms: config.roms,
      samMode7: config.samMode7 ?? 'mode5',
      autostart: config.autostart ?? false,
      tape: config.tape,
      boards: this.boards,
    });
    const { bus, video, sam, memory } = this.mainboard;
    this.cpu = new Mc6809(bus);
    if (config.emulatorExtensions) this.cpu.extension = (opcode) => this.obey(opcode);
    this.loop = new RunLoop(clock, this.cpu, this.mainboard);
    this.displays = [new VdgDisplay(video, sam, memory.ram), ...this.boards.map(({ display }) => display)];
    for (const display of this.displays) display.drawing = false;
    this.reset(true);
  }

  get peripherals(): Peripherals {
    return this.mainboard.peripherals;
  }

  get cycles(): number {
    return this.clock.cycles;
  }

  /** Falls of FS since power-on. */
  get frames(): number {
    return this.mainboard.video.frames;
  }

  get seconds(): number {
    return this.clock.ticks / this.ticksPerSecond;
  }

  /** At the slow rate. */
  get cyclesPerFrame(): number {
    return this.mainboard.video.linesPerFrame * CYCLES_PER_LINE;
  }

  /** Lines since FS rose, and slow cycles since HS fell. */
  get beam(): { line: number; cycle: number } {
    this.mainboard.video.followSync();
    const { line, lineTick } = this.mainboard.video;
    return { line, cycle: Math.floor(lineTick / SLOW_CYCLE_TICKS) };
  }

  /** Runs whole instructions until a limit is reached or passed. True if a trap or `stopSoon` stopped it. */
  run(limits: RunLimits): boolean {
    const stopped = this.loop.run(limits);
    this.mainboard.video.catchUp();
    for (const board of this.boards) board.catchUp();
    return stopped;
  }

  /** For a watcher or an observer: ends the present `run` once the instruction under way is complete. */
  stopSoon(): void {
    this.loop.stopSoon();
  }

  /** One instruction, one interrupt entry, or one cycle of waiting. */
  step(): void {
    this.cpu.step();
    this.loop.serviceDevices();
    this.mainboard.video.catchUp();
  }

  peek(address: number): number {
    return this.mainboard.bus.peek(address & 0xffff);
  }

  peekWord(address: number): number {
    return (this.peek(address) << 8) | this.peek(address + 1);
  }

  /** Writes as the CPU would, but in no time. */
  poke(address: number, value: number): void {
    this.mainboard.bus.poke(address & 0xffff, value);
    this.loop.serviceDevices();
  }

  /** Makes a change to the chips from outside, and lets the rest of the machine follow. */
  edit<T>(change: () => T): T {
    const result = change();
    this.mainboard.bus.memoryReplaced();
    this.mainboard.piasChanged();
    this.loop.serviceDevices();
    return result;
  }

  input(event: InputEvent): void {
    const { keyboard, joysticks } = this.peripherals;
    if (event.kind === 'keys') keyboard.hold(event.down);
    else if (event.kind === 'type') keyboard.type(event.text);
    else if (event.kind === 'joystick') joysticks.move(event.side, event);
    else this.reset(event.cold);
  }

  save(): MachineState {
    return {
      clock: this.clock.save(),
      cpu: this.cpu.save(),
      mainboard: this.mainboard.save(),
      boards: this.boards.map((board) => board.save()),
    };
  }

  restore(state: MachineState): void {
    this.clock.restore(state.clock);
    this.cpu.restore(state.cpu);
    this.boards.forEach((board, index) => board.restore(state.boards[index]));
    this.mainboard.restore(state.mainboard);
    this.mainboard.bus.memoryReplaced();
    this.loop.serviceDevices();
  }

  private obey(opcode: number): void {
    const log = opcode === LOG ? readLog((address) => this.peek(address), this.cpu.pc) : undefined;
    this.cpu.pc = (this.cpu.pc + (log?.operandBytes ?? 0)) & 0xffff;
    this.onExtension?.(log?.text);
  }

  private reset(cold: boolean): void {
    if (cold) this.mainboard.memory.powerOn();
    for (const board of this.boards) board.reset();
    this.mainboard.reset();
    this.mainboard.bus.memoryReplaced();
    this.cpu.reset();
    this.loop.serviceDevices();
    this.mainboard.video.catchUp();
  }
}
