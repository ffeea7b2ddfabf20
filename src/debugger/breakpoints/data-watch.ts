import type { BusWatcher } from '../../machine/watchers';
import type { Machine } from '../../machine/machine';
import type { Trigger } from './trigger';

export type Access = 'read' | 'write' | 'readWrite';

export interface DataTarget {
  /** As the user knows it: "score", "SAM F". */
  description: string;
  /** The CPU's addresses through which it is reached. */
  addresses: Iterable<number>;
  /** For what shares its addresses: whether an access to one would reach it now. */
  reaches?: (address: number) => boolean;
  /** Where the other kind of access cannot reach it. */
  only?: 'read' | 'write';
  /** For what has no address to itself: an access counts only if it changes this. */
  value?: () => number;
  /** For a register of the CPU: whether the next instruction writes it; with `before`, only if it leaves another value. */
  nextWrite?: () => Pick<DataHit, 'before'> | undefined;
}

export interface Watched extends DataTarget {
  access: Access;
}

export interface DataBreakpoint extends Watched {
  trigger: Trigger;
}

export interface DataHit<Breakpoint = Watched> {
  breakpoint: Breakpoint;
  wrote: boolean;
  /** `value` just before the access. */
  before?: number;
}

/** Watches the bus and the CPU for the data breakpoints. The instruction that hits one is completed first. */
export class DataWatch<Breakpoint extends Watched> implements BusWatcher {
  readonly readPages = new Uint8Array(0x100);
  readonly writePages = new Uint8Array(0x100);
  private byAddress: (Breakpoint[] | undefined)[] = [];
  private inCpu: Breakpoint[] = [];
  /** Those of the instruction that is running, which may yet turn out to change nothing. */
  private accesses: DataHit<Breakpoint>[] = [];
  private hits: DataHit<Breakpoint>[] = [];

  constructor(private readonly machine: Machine) {}

  /** `beforeInstruction` must be called for every instruction. */
  get watchesCpu(): boolean {
    return this.inCpu.length > 0;
  }

  set(breakpoints: readonly Breakpoint[]): void {
    this.inCpu = breakpoints.filter(({ nextWrite }) => nextWrite);
    this.byAddress = new Array<undefined>(breakpoints.length ? 0x10000 : 0).fill(undefined);
    this.readPages.fill(0);
    this.writePages.fill(0);
    for (const breakpoint of breakpoints) {
      for (const address of breakpoint.addresses) {
        (this.byAddress[address] ??= []).push(breakpoint);
        if (breakpoint.access !== 'write') this.readPages[address >> 8] = 1;
        if (breakpoint.access !== 'read') this.writePages[address >> 8] = 1;
      }
    }
    if (breakpoints.length) this.machine.mainboard.bus.watch(this);
    else this.machine.mainboard.bus.unwatch(this);
  }

  read(address: number): void {
    this.accessed(address, false);
  }

  write(address: number): void {
    this.accessed(address, true);
  }

  /** To be called once the instruction at PC is sure to run. */
  beforeInstruction(): void {
    for (const breakpoint of this.inCpu) {
      const write = this.machine.cpu.atInstruction && breakpoint.nextWrite?.();
      if (!write) continue;
      this.accesses.push({ breakpoint, wrote: true, ...write });
      this.machine.stopSoon();
    }
  }

  /** To be called as the instruction ends: later, an edit may have changed the values. */
  settle(): void {
    if (this.accesses.length === 0) return;
    this.hits.push(
      ...this.accesses.filter(({ breakpoint, before }) => !breakpoint.value || breakpoint.value() !== before),
    );
    this.accesses = [];
  }

  /** Those of the last instruction, one at most for each breakpoint. */
  take(): DataHit<Breakpoint>[] {
    this.settle();
    const { hits } = this;
    if (hits.length) this.hits = [];
    return hits;
  }

  private accessed(address: number, wrote: boolean): void {
    const watching = this.byAddress[address];
    if (!watching) return;
    const otherAccess = wrote ? 'read' : 'write';
    for (const breakpoint of watching) {
      if (
        breakpoint.access === otherAccess ||
        breakpoint.only === otherAccess ||
        breakpoint.reaches?.(address) === false ||
        this.accesses.some((hit) => hit.breakpoint === breakpoint)
      )
        continue;
      this.accesses.push({ breakpoint, wrote, before: breakpoint.value?.() });
      this.machine.stopSoon();
    }
  }
}
