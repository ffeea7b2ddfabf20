import { bytesOf, type Placement } from '../../assembler/assembly';
import { Likeness, likeness, type Peek } from './likeness';
import type { Sighting } from './recogniser';
import { sameLine } from './same-line';
import type { SourceMap } from './source-map';

/** History has the bytes from before a patch. They are recognised by their own build, and named by the latest. */
export class EarlierBuild {
  private readonly counterparts = new Map<Placement, Placement | undefined>();
  private readonly texts = new Map<SourceMap, Map<string, string[]>>();

  constructor(
    readonly earlier: SourceMap,
    readonly latest: SourceMap,
  ) {}

  /** Nothing for a line that has since been removed. */
  at(address: number, peek: Peek): Sighting | undefined {
    const map = this.latest;
    const seen = this.earlier.recogniser.at(address, peek);
    const placement = seen && this.counterpart(seen.placement);
    if (!placement) return undefined;
    const shift = seen.placement.address + seen.shift - placement.address;
    const altered =
      placement.kind === 'code' && likeness(map.assembly, placement, shift, peek) !== Likeness.Same;
    return { map, placement, shift, altered, twins: seen.twins.flatMap((twin) => this.inPlace(twin) ?? []) };
  }

  private counterpart(placement: Placement): Placement | undefined {
    const { counterparts, earlier, latest } = this;
    if (!counterparts.has(placement)) {
      const followed = (): Placement | undefined => {
        const found = sameLine({ map: earlier, placement, macroDepth: Infinity }, latest);
        return found?.exact ? found.placement : undefined;
      };
      counterparts.set(placement, this.inPlace(placement) ?? followed());
    }
    return counterparts.get(placement);
  }

  /** A patch moves no label, so most lines are where they were, and need no search. */
  private inPlace(old: Placement): Placement | undefined {
    const { earlier, latest } = this;
    return latest
      .linesAt(old.address)
      .map(({ placement }) => placement)
      .find(
        (line) =>
          line.address === old.address &&
          line.loadAddress === old.loadAddress &&
          (this.textOf(line, latest) === this.textOf(old, earlier) ||
            bytesOf(latest.assembly, line).join() === bytesOf(earlier.assembly, old).join()),
      );
  }

  private textOf({ at }: Placement, map: SourceMap): string | undefined {
    const files = this.texts.get(map) ?? new Map<string, string[]>();
    const lines = files.get(at.file) ?? map.textOf(at.file)?.split('\n') ?? [];
    this.texts.set(map, files.set(at.file, lines));
    return lines.at(at.line - 1);
  }
}
