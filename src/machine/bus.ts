import { type Board, within } from '../boards/board';
import type { CpuBus } from '../chips/mc6809/pins';
import type { Mc6883 } from '../chips/mc6883/mc6883';
import type { Clock } from './clock';
import { type Location, locationOn } from './location';
import { IO_START, type Memory, NOWHERE, PAGES } from './memory';
import type { Video } from './video/video';
import { type BusWatcher, Watchers } from './watchers';

/** What answers at $FF00-$FFFF. A read gives undefined where nothing drives the data lines. */
export interface IoPage {
  read(address: number): number | undefined;
  peek(address: number): number | undefined;
  /** False where nothing takes it. */
  write(address: number, value: number): boolean;
}

enum Timing {
  /** Every cycle is a slow one. */
  Steady,
  /** The SAM must be asked about each. */
  Varying,
}

const IDLE_ADDRESS = 0xffff;

/** The CPU's cycles. Plain memory goes through page tables; all else takes the long way, through decoding. */
export class Bus implements CpuBus {
  /** The last byte on the data lines, which is what a read of nothing gives. */
  data = 0;
  /** Told of each write that reaches neither RAM nor a device. */
  onStrayWrite: ((address: number) => void) | undefined = undefined;
  /** For each page, its start in `Memory.bytes`, or NOWHERE if a cycle there needs more than counting. */
  private readonly readPages = new Int32Array(PAGES);
  private readonly writePages = new Int32Array(PAGES);
  /** The same whatever the CPU's rate, for cycles that need only to be timed. */
  private readonly plainReads = new Int32Array(PAGES);
  private readonly plainWrites = new Int32Array(PAGES);
  /** For each page, the board that answers there in place of the machine's memory. */
  private readonly overlays = new Array<Board | undefined>(PAGES).fill(undefined);
  private readonly bytes: Uint8Array;
  private readonly unwritten: Uint8Array;
  private readonly watchers = new Watchers();
  private timing = Timing.Steady;
  private idleData = 0;

  constructor(
    private readonly clock: Clock,
    private readonly sam: Mc6883,
    private readonly memory: Memory,
    private readonly video: Video,
    private readonly io: IoPage,
    private readonly boards: readonly Board[],
  ) {
    this.bytes = memory.bytes;
    this.unwritten = memory.unwritten;
    this.remap();
  }

  read(address: number): number {
    const page = this.readPages[address >> 8];
    if (page === NOWHERE) return this.slowRead(address, true);
    this.clock.cycles++;
    return (this.data = this.bytes[page | (address & 0xff)]);
  }

  /** A copy of `read`, so that V8 finds the long way unused here and leaves it out of every instruction. */
  fetch(address: number): number {
    const page = this.readPages[address >> 8];
    if (page === NOWHERE) return this.slowRead(address, true);
    this.clock.cycles++;
    return (this.data = this.bytes[page | (address & 0xff)]);
  }

  readAndDrop(address: number): void {
    const page = this.readPages[address >> 8];
    if (page === NOWHERE) {
      this.slowRead(address, address >= IO_START);
    } else {
      this.clock.cycles++;
      this.data = this.bytes[page | (address & 0xff)];
    }
  }

  write(address: number, value: number): void {
    const page = this.writePages[address >> 8];
    this.data = value;
    if (page === NOWHERE) {
      this.slowWrite(address, value);
    } else {
      this.clock.cycles++;
      this.store(page | (address & 0xff), value);
    }
  }

  idle(cycles: number): void {
    this.data = this.idleData;
    if (this.timing === Timing.Steady) this.clock.cycles += cycles;
    else this.timeIdleCycles(cycles);
  }

  /** What the CPU would read, with no side effect and in no time; $FF where nothing answers. */
  peek(address: number): number {
    return this.deviceAt(address)?.peek(address) ?? this.peekMemory(address) ?? 0xff;
  }

  /** A write that takes no time. */
  poke(address: number, value: number): void {
    const taken = address >= IO_START ? this.io.write(address, value) : this.pokeMemory(address, value);
    if (!taken) this.onStrayWrite?.(address);
  }

  /** Writes a byte of the machine's RAM, whether or not any address reaches it. */
  store(index: number, value: number): void {
    if (this.video.mayFetch(index)) this.video.beforeWrite(index);
    this.bytes[index] = value;
    this.unwritten[index] = 0;
  }

  /** The byte that a read of this address would reach now. None for a register, or where nothing answers. */
  locationOf(address: number): Location | undefined {
    const board = this.overlays[address >> 8];
    if (board) return locationOn(board, address);
    const index = this.memory.locate(address);
    return index === NOWHERE ? undefined : this.memory.locationAt(index);
  }

  /** The machine's RAM or a board's. */
  isRam(address: number): boolean {
    return this.sam.isRam(address) || this.isOverlaid(address);
  }

  isOverlaid(address: number): boolean {
    return this.overlays[address >> 8] !== undefined;
  }

  /** Adds a watcher, or takes up a change in its pages. Pages that are watched go the long way. */
  watch(watcher: BusWatcher): void {
    this.watchers.add(watcher);
    this.remap();
  }

  unwatch(watcher: BusWatcher): void {
    this.watchers.remove(watcher);
    this.remap();
  }

  /** To be called when the memory map or the CPU's rate may have changed. */
  remap(): void {
    const { memory, watchers } = this;
    this.idleData = this.bytes[memory.locate(IDLE_ADDRESS)];
    for (let page = 0; page < PAGES; page++) {
      const address = page << 8;
      this.overlays[page] = this.overlayAt(address);
      const plain = !this.overlays[page];
      this.plainReads[page] = plain && !watchers.wantReads(page) ? memory.locate(address) : NOWHERE;
      this.plainWrites[page] = plain && !watchers.wantWrites(page) ? memory.locateRam(address) : NOWHERE;
    }
    this.retime();
    watchers.tell('remapped');
  }

  /** To be called when memory may have been changed from outside. */
  memoryReplaced(): void {
    this.watchers.tell('replaced');
  }

  private retime(): void {
    if (this.sam.steady) {
      this.timing = Timing.Steady;
      this.readPages.set(this.plainReads);
      this.writePages.set(this.plainWrites);
    } else {
      this.timing = Timing.Varying;
      this.readPages.fill(NOWHERE);
      this.writePages.fill(NOWHERE);
    }
  }

  private overlayAt(address: number): Board | undefined {
    for (const board of this.boards) {
      if (within(address, board.window) && address < IO_START && board.overlays?.(address)) return board;
    }
    return undefined;
  }

  private deviceAt(address: number): Pick<IoPage, 'read' | 'peek'> | undefined {
    return address >= IO_START ? this.io : this.overlays[address >> 8];
  }

  /** False where there is no RAM. */
  private pokeMemory(address: number, value: number): boolean {
    const overlay = this.overlays[address >> 8];
    const index = this.memory.locateRam(address);
    if (overlay) overlay.write(address, value);
    else if (index !== NOWHERE) this.store(index, value);
    return overlay !== undefined || index !== NOWHERE;
  }

  private readonly slowWrite = (address: number, value: number): void => {
    this.timeCycle(address);
    const page = this.plainWrites[address >> 8];
    if (page === NOWHERE) this.decodeWrite(address, value);
    else this.store(page | (address & 0xff), value);
  };

  private readonly slowRead = (address: number, watched: boolean): number => {
    this.timeCycle(address);
    const page = this.plainReads[address >> 8];
    return (this.data =
      page === NOWHERE ? this.decodeRead(address, watched) : this.bytes[page | (address & 0xff)]);
  };

  private decodeWrite(address: number, value: number): void {
    if (this.watchers.wantWrites(address >> 8)) this.watchers.tellOfWrite(address, value);
    this.poke(address, value);
  }

  private decodeRead(address: number, watched: boolean): number {
    if (this.watchers.wantReads(address >> 8) && watched) this.watchers.tellOfRead(address);
    return this.deviceAt(address)?.read(address) ?? this.peekMemory(address) ?? this.data;
  }

  private peekMemory(address: number): number | undefined {
    const index = this.memory.locate(address);
    return index === NOWHERE ? undefined : this.bytes[index];
  }

  private timeCycle(address: number): void {
    if (this.timing === Timing.Steady) this.clock.cycles++;
    else this.timeVaryingCycle(address);
  }

  private timeIdleCycles(cycles: number): void {
    for (let i = 0; i < cycles; i++) this.timeCycle(IDLE_ADDRESS);
  }

  private timeVaryingCycle(address: number): void {
    const { sam } = this;
    // One ordinary cycle goes by first, so that it is the last that the clock remembers.
    const wasSteady = sam.steady;
    this.clock.countCycle(sam.timeCycle(address));
    if (wasSteady) this.retime();
  }
}
