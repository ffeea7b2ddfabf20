import { basename } from 'pathe';
import { pathKey } from '../project/paths';
import type { CodeSite, SourceMap } from './source-map';
import type { Sources } from './sources';

/** A breakpoint that the user asked for. It outlives any one launch. */
export interface LineBreakpoint {
  id: number;
  path: string;
  line: number;
}

/** Where a breakpoint is in force, or why it is not. */
export type Binding = { line: number } | { problem: string };

export interface Hit extends CodeSite {
  id: number;
}

/** The line breakpoints of one launch. */
export class Breakpoints {
  private readonly byFile = new Map<string, (Hit & { map: SourceMap })[]>();
  private byAddress = new Map<number, (Hit & { map: SourceMap })[]>();

  constructor(private readonly sources: Sources) {}

  /** Replaces those of one file. One on a line with no code moves down to the next line that has some. */
  set(path: string, wanted: readonly LineBreakpoint[]): Binding[] {
    const { program, firmware } = this.sources;
    const map = [program, firmware].find((candidate) => candidate.hasFile(path));
    const hits: (Hit & { map: SourceMap })[] = [];
    const bindings = wanted.map(({ id, line }): Binding => {
      if (!map) return { problem: `${basename(path)} is not part of the program that is running` };
      const code = map.codeFrom(path, line);
      if (!code) return { problem: 'No instruction was assembled from this line or any after it' };
      hits.push(...code.sites.map((site) => ({ ...site, id, map })));
      return { line: code.line };
    });
    this.byFile.set(pathKey(path), hits);

    this.byAddress = new Map();
    for (const hit of [...this.byFile.values()].flat()) {
      this.byAddress.set(hit.address, [...(this.byAddress.get(hit.address) ?? []), hit]);
    }
    return bindings;
  }

  addresses(): Iterable<number> {
    return this.byAddress.keys();
  }

  /** Leaves out those in memory that is not mapped in. */
  hitsAt(address: number): Hit[] {
    return this.byAddress.get(address)?.filter(({ map }) => map === this.sources.mapAt(address)) ?? [];
  }
}
