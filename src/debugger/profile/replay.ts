import { Machine } from '../../machine/machine';
import { EVERY_INSTRUCTION } from '../../machine/run-loop';
import { History } from '../history/history';
import { Player } from '../history/player';
import type { Sources } from '../source/sources';
import type { Recording } from './call-tree';
import { Recorder } from './recorder';
import type { Bounds } from './stretch';

/** About a millisecond's work. */
const SLICE_CYCLES = 20_000;
/** The replay never goes back, so it need keep no past. */
const NO_PAST = { frames: 1, bytes: 0 };

/**
 * A stretch of history, to be run again on a spare machine. It has its own copy of what happened, so the
 * session may meanwhile run on, forget its oldest frames or start a new future.
 */
export class Replay {
  readonly machine: Machine;
  private readonly player: Player;
  private readonly sources: Sources;
  /** The cycles at which the machine was reset, in order. */
  private readonly resets: number[] = [];

  constructor(
    { player: { history, machine }, sources }: { player: Player; sources: Sources },
    private readonly bounds: Bounds,
  ) {
    const { cycles = Infinity, frames = bounds.earlierFrame ?? Infinity } = bounds.from;
    const snapshot = history.latest((moment) => moment.cycles <= cycles && moment.frames < frames);
    const excerpt = new History({ ...snapshot, nextHappening: 0 }, NO_PAST);
    for (let number = 0; ; number++) {
      const happening = history.happening(snapshot.nextHappening + number);
      if (!happening || happening.cycles >= bounds.to.cycles) break;
      if ('edited' in happening) {
        excerpt.addHappening({ ...happening, edited: { ...happening.edited, nextHappening: number + 1 } });
      } else {
        excerpt.addHappening(happening);
        if (happening.input.kind === 'reset') this.resets.push(happening.cycles);
      }
    }
    this.machine = new Machine(machine.config);
    this.player = new Player(this.machine, excerpt);
    this.sources = sources.on(this.player);
    this.player.jumpTo(excerpt.start);
  }

  /** Yields the part that is done, from 0 to 1: at the start of the stretch, and after each slice. */
  *record(sliceCycles = SLICE_CYCLES): Generator<number, Recording> {
    const { machine, player } = this;
    const { from, to } = this.bounds;
    const { cycles: firstCycle = Infinity, frames = Infinity, ticks = Infinity } = from;
    if (machine.cycles < firstCycle && machine.frames < frames && machine.clock.ticks < ticks)
      player.advance({ cycles: Math.min(firstCycle, to.cycles), frames, ticks });

    const start = { cycles: machine.cycles, frames: machine.frames };
    const lastFrame = to.frames ?? Infinity;
    const recorder = new Recorder(this.sources, player.callStack);
    const confirm = (): boolean => {
      recorder.atInstruction();
      return false;
    };
    let resets = this.resets.filter((cycle) => cycle >= start.cycles);
    while (machine.cycles < to.cycles && machine.frames < lastFrame) {
      yield Math.max(
        (machine.cycles - start.cycles) / (to.cycles - start.cycles),
        (machine.frames - start.frames) / (lastFrame - start.frames),
      );
      const reset = resets.at(0) ?? Infinity;
      const cycles = Math.min(machine.cycles + sliceCycles, to.cycles, reset);
      player.advance({ cycles, frames: lastFrame, traps: EVERY_INSTRUCTION, confirm });
      if (machine.cycles <= reset) continue;
      recorder.wasReset(reset);
      resets = resets.filter((cycle) => cycle >= machine.cycles);
    }
    return recorder.finish();
  }
}
