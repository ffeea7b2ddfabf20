import { Trap } from '../../machine/run-loop';

/** The addresses at which execution has yet to be found in order. Each is a trap until it is settled. */
export class Doubts {
  readonly traps = new Uint8Array(0x10000);
  private atFirst: Uint8Array = new Uint8Array(0x10000);
  private merged: Uint8Array = new Uint8Array(0x10000);
  private readonly changed = new Set<number>();

  /** Keeps a table into which `traps` has been merged up to date. */
  mirrorIn(merged: Uint8Array): void {
    this.merged = merged;
  }

  /** `atFirst` is `Trap.Doubted` or 0 for each address. */
  replace(atFirst: Uint8Array): void {
    this.atFirst = atFirst;
    this.changed.clear();
    for (let address = 0; address < atFirst.length; address++) this.put(address, atFirst[address]);
  }

  /** Goes back to those that there were at first. */
  reset(): void {
    for (const address of this.changed) this.put(address, this.atFirst[address]);
    this.changed.clear();
  }

  has(address: number): boolean {
    return this.traps[address] !== 0;
  }

  raise(address: number): void {
    if (this.has(address)) return;
    this.put(address, Trap.Doubted);
    this.changed.add(address);
  }

  settle(address: number): void {
    this.put(address, 0);
    this.changed.add(address);
  }

  private put(address: number, trap: number): void {
    this.traps[address] = trap;
    this.merged[address] = (this.merged[address] & ~Trap.Doubted) | trap;
  }
}
