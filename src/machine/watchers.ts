import { PAGES } from './memory';

/** Told of the CPU's accesses to some pages, just before each. It may look at the machine but not change it. */
export interface BusWatcher {
  /** Not 0 for each page in which it wants reads. Dropped reads count only in the I/O page. */
  readonly readPages?: Uint8Array;
  readonly writePages?: Uint8Array;
  read?(address: number): void;
  write?(address: number, value: number): void;
  /** An address may now reach other memory. */
  remapped?(): void;
  /** Memory may have changed with no write by the CPU. */
  replaced?(): void;
}

/** A bus's watchers, sorted by page. */
export class Watchers {
  private readonly all = new Set<BusWatcher>();
  /** Undefined for a page that none watches. */
  private readonly reading = new Array<BusWatcher[] | undefined>(PAGES).fill(undefined);
  private readonly writing = new Array<BusWatcher[] | undefined>(PAGES).fill(undefined);

  /** Also takes up a change in the pages of one that is there already. */
  add(watcher: BusWatcher): void {
    this.all.delete(watcher);
    this.all.add(watcher);
    this.sort();
  }

  remove(watcher: BusWatcher): void {
    this.all.delete(watcher);
    this.sort();
  }

  wantReads(page: number): boolean {
    return this.reading[page] !== undefined;
  }

  wantWrites(page: number): boolean {
    return this.writing[page] !== undefined;
  }

  tellOfRead(address: number): void {
    for (const watcher of this.reading[address >> 8] ?? []) watcher.read?.(address);
  }

  tellOfWrite(address: number, value: number): void {
    for (const watcher of this.writing[address >> 8] ?? []) watcher.write?.(address, value);
  }

  tell(event: 'remapped' | 'replaced'): void {
    for (const watcher of this.all) watcher[event]?.();
  }

  private sort(): void {
    const all = [...this.all];
    for (let page = 0; page < PAGES; page++) {
      const reading = all.filter(({ readPages }) => readPages?.[page]);
      const writing = all.filter(({ writePages }) => writePages?.[page]);
      this.reading[page] = reading.length ? reading : undefined;
      this.writing[page] = writing.length ? writing : undefined;
    }
  }
}
