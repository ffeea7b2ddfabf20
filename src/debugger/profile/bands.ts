import type { SourceLocation } from '../../assembler/assembly';
import type { Scan } from '../../chips/picture';
import type { BandBody, SourceLine } from '../../protocol/picture-messages';
import type { Debugger } from '../debugger';
import { lineAt, routineName } from './profile';
import { Replay } from './replay';
import { lastSeconds } from './stretch';

export interface Band extends Omit<BandBody, keyof SourceLine> {
  at?: SourceLocation;
}

/** The SAM can change the CPU's rate, so cycles are matched with ticks this often. */
const CYCLES_BETWEEN_FIXES = 16;

/** The last frame's time of a display, whose scan is given as it is now. Oldest first. */
export function frameBands(session: Debugger, { area, beam, seconds }: Scan): Band[] {
  const { machine } = session;
  const replay = new Replay(session, lastSeconds(machine, seconds));
  const slices = replay.record(CYCLES_BETWEEN_FIXES);
  const fixes: { cycles: number; ticks: number }[] = [];
  let slice;
  do {
    slice = slices.next();
    fixes.push({ cycles: replay.machine.cycles, ticks: replay.machine.clock.ticks });
  } while (!slice.done);

  const beamLine = beam.y - area.y + (beam.x - area.x) / area.width;
  const linesPerTick = area.height / (seconds * machine.ticksPerSecond);
  let fix = 0;
  /** Negative in the frame before the beam's. To be asked in order of time. */
  const lineOf = (cycle: number): number => {
    while (fixes[fix + 1].cycles < cycle) fix++;
    const [before, after] = [fixes[fix], fixes[fix + 1]];
    const ticks =
      before.ticks +
      ((cycle - before.cycles) * (after.ticks - before.ticks)) / (after.cycles - before.cycles);
    return beamLine - (machine.clock.ticks - ticks) * linesPerTick;
  };

  const bands: Band[] = [];
  let cycle = slice.value.from;
  for (const {
    node: { routine },
    site,
    cycles,
  } of slice.value.spans ?? []) {
    const [from, to] = [lineOf(cycle), lineOf((cycle += cycles))];
    if (!routine) continue;
    const band = {
      name: routineName(routine),
      kind: routine.kind === 'idle' ? 'idle' : routine.inInterrupt ? 'interrupt' : 'routine',
      at: lineAt(routine.kind === 'called' ? routine.site : site),
    } as const;
    // One that runs over the end of the scan goes on at the top.
    const early = Math.round(cycles * Math.min(1, Math.max(0, -from / (to - from))));
    if (early > 0)
      bands.push({ ...band, from: from + area.height, to: Math.min(to, 0) + area.height, cycles: early });
    if (early < cycles) bands.push({ ...band, from: Math.max(from, 0), to, cycles: cycles - early });
  }
  return bands;
}
