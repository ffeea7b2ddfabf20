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
}

export interface DataBreakpoint extends DataTarget {
  access: Access;
  trigger: Trigger;
}

export interface DataHit {
  breakpoint: DataBreakpoint;
  wrote: boolean;
  /** `value` just before the access. */
  before?: number;
}

/** Watches the bus for the data breakpoints. The instruction that hits one is completed first. */
export class DataWatch implements BusWatcher {
  readonly readPages = new Uint8Array(0x100);
  readonly writePages = new Uint8Array(0x100);
  private byAddress: (DataBreakpoint[] | undefined)[] = [];
  private hits: DataHit[] = [];

  constructor(private readonly machine: Machine) {}

  set(breakpoints: readonly DataBreakpoint[]): void {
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

  /** Those of the last instruction, one at most for each breakpoint. */
  take(): DataHit[] {
    const { hits } = this;
    if (hits.length) this.hits = [];
    return hits.filter(({ breakpoint, before }) => !breakpoint.value || breakpoint.value() !== before);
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
        this.hits.some((hit) => hit.breakpoint === breakpoint)
      )
        continue;
      this.hits.push({ breakpoint, wrote, before: breakpoint.value?.() });
      this.machine.stopSoon();
    }
  }
}
