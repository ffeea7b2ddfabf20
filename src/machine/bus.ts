import type { CpuBus } from '../chips/mc6809/pins';
import type { Mc6883 } from '../chips/mc6883/mc6883';
import type { Clock } from './clock';
import { IO_START, type Memory, NOWHERE } from './memory';
import type { Video } from './video/video';

/** What answers at $FF00-$FFFF. A read gives undefined where nothing drives the data lines. */
export interface IoPage {
  read(address: number): number | undefined;
  peek(address: number): number | undefined;
  write(address: number, value: number): void;
}

const PAGES = 0x100;
const IDLE_ADDRESS = 0xffff;

/** The CPU's cycles. Plain memory at the slow rate goes through page tables; all else takes the long way. */
export class Bus implements CpuBus {
  /** The last byte on the data lines, which is what a read of nothing gives. */
  data = 0;
  /** For each page, its start in `Memory.bytes`, or NOWHERE to take the long way. */
  private readonly readPages = new Int32Array(PAGES);
  private readonly writePages = new Int32Array(PAGES);
  private readonly bytes: Uint8Array;
  private steady = true;
  private idleData = 0;

  constructor(
    private readonly clock: Clock,
    private readonly sam: Mc6883,
    private readonly memory: Memory,
    private readonly video: Video,
    private readonly io: IoPage,
  ) {
    this.bytes = memory.bytes;
    this.remap();
  }

  read(address: number): number {
    const page = this.readPages[address >> 8];
    if (page === NOWHERE) return this.decodeRead(address);
    this.clock.cycles++;
    return (this.data = this.bytes[page | (address & 0xff)]);
  }

  write(address: number, value: number): void {
    const page = this.writePages[address >> 8];
    this.data = value;
    if (page === NOWHERE) {
      this.timeCycle(address);
      this.poke(address, value);
    } else {
      this.clock.cycles++;
      this.store(page | (address & 0xff), value);
    }
  }

  idle(cycles: number): void {
    this.data = this.idleData;
    if (this.steady) this.clock.cycles += cycles;
    else for (let i = 0; i < cycles; i++) this.timeCycle(IDLE_ADDRESS);
  }

  /** What the CPU would read, with no side effect and in no time; $FF where nothing answers. */
  peek(address: number): number {
    const fromDevice = address >= IO_START ? this.io.peek(address) : undefined;
    return fromDevice ?? this.peekMemory(address) ?? 0xff;
  }

  /** A write that takes no time. */
  poke(address: number, value: number): void {
    const index = this.memory.locateRam(address);
    if (index !== NOWHERE) this.store(index, value);
    else if (address >= IO_START) this.io.write(address, value);
  }

  /** To be called when the memory map or the CPU's rate may have changed. */
  remap(): void {
    const { memory } = this;
    this.steady = this.sam.steady;
    this.idleData = this.bytes[memory.locate(IDLE_ADDRESS)];
    for (let page = 0; page < PAGES; page++) {
      this.readPages[page] = this.steady ? memory.locate(page << 8) : NOWHERE;
      this.writePages[page] = this.steady ? memory.locateRam(page << 8) : NOWHERE;
    }
  }

  private store(index: number, value: number): void {
    if (this.video.mayFetch(index)) this.video.catchUp();
    this.bytes[index] = value;
  }

  private decodeRead(address: number): number {
    this.timeCycle(address);
    const fromDevice = address >= IO_START ? this.io.read(address) : undefined;
    return (this.data = fromDevice ?? this.peekMemory(address) ?? this.data);
  }

  private peekMemory(address: number): number | undefined {
    const index = this.memory.locate(address);
    return index === NOWHERE ? undefined : this.bytes[index];
  }

  private timeCycle(address: number): void {
    if (this.steady) {
      this.clock.cycles++;
      return;
    }
    const { sam } = this;
    // One ordinary cycle goes by first, so that it is the last that the clock remembers.
    const wasSteady = sam.steady;
    this.clock.countCycle(sam.timeCycle(address));
    if (wasSteady) this.remap();
  }
}
