import { CodeMemo } from '../source/code-memo';
import type { Sighting } from '../source/recogniser';
import type { Sources } from '../source/sources';

/** One instruction at one address, and what it has cost. Another overlay's at that address is another site. */
export class Site {
  runs = 0;
  cycles = 0;
  /** Spent in the routines that it called. */
  inCalls = 0;
  idle = 0;

  constructor(
    readonly id: number,
    readonly address: number,
    readonly inRom: boolean,
    readonly source: Sighting | undefined,
  ) {}
}

/** The sites that a machine comes to. */
export class Sites {
  readonly all: Site[] = [];
  private readonly byAddress = new Map<number, Site[]>();
  private readonly present: CodeMemo<Site>;

  constructor(private readonly sources: Sources) {
    this.present = new CodeMemo(sources.machine, (address) => this.find(address));
  }

  at(address: number): Site {
    return this.present.at(address);
  }

  private find(address: number): Site {
    const [inRom, source] = [this.sources.inRom(address), this.sources.at(address)];
    const earlier = this.byAddress.get(address) ?? [];
    const same = earlier.find((site) => site.inRom === inRom && site.source?.placement === source?.placement);
    if (same) return same;
    const site = new Site(this.all.length, address, inRom, source);
    this.all.push(site);
    this.byAddress.set(address, [...earlier, site]);
    return site;
  }
}
