import type { Machine } from '../../machine/machine';
import { IO_START, PAGES } from '../../machine/memory';
import type { Location } from '../../machine/location';
import type { BusWatcher } from '../../machine/watchers';

const PAGE_BYTES = 0x100;

/**
 * What has been worked out about each instruction that a machine runs. It is kept until the opcode is written,
 * or other memory comes to that address. Only pages in which code has run are watched.
 */
export class CodeMemo<Known> implements BusWatcher {
  readonly writePages = new Uint8Array(PAGES);
  private readonly known = new Array<Known | undefined>(0x10000).fill(undefined);
  /** What each page was, where something in it is known. */
  private readonly pages = new Map<number, Location | undefined>();

  /** `workOut` never gives undefined. `forgot` is told of addresses up to but not including `end`. */
  constructor(
    private readonly machine: Machine,
    private readonly workOut: (address: number) => Known,
    private readonly forgot?: (start: number, end: number) => void,
  ) {}

  at(address: number): Known {
    return this.known[address] ?? this.learn(address);
  }

  /** Forgets all, and costs the machine nothing until it is asked again. */
  clear(): void {
    this.replaced();
    this.writePages.fill(0);
    this.machine.mainboard.bus.unwatch(this);
  }

  write(address: number): void {
    if (this.known[address] === undefined) return;
    this.known[address] = undefined;
    this.forgot?.(address, address + 1);
  }

  remapped(): void {
    for (const [page, was] of this.pages) {
      const now = this.machine.mainboard.bus.locationOf(page * PAGE_BYTES);
      if (now?.memory !== was?.memory || now?.offset !== was?.offset) this.forgetPage(page);
    }
  }

  replaced(): void {
    for (const page of this.pages.keys()) this.forgetPage(page);
  }

  private learn(address: number): Known {
    const { bus } = this.machine.mainboard;
    const page = address >> 8;
    if (!this.writePages[page] && address < IO_START) {
      this.writePages[page] = 1;
      bus.watch(this);
    }
    if (!this.pages.has(page)) this.pages.set(page, bus.locationOf(page * PAGE_BYTES));
    return (this.known[address] = this.workOut(address));
  }

  private forgetPage(page: number): void {
    const start = page * PAGE_BYTES;
    this.pages.delete(page);
    this.known.fill(undefined, start, start + PAGE_BYTES);
    this.forgot?.(start, start + PAGE_BYTES);
  }
}
