import type { Display } from '../../chips/picture';
import type { BeamGoal } from '../../chips/sweep';
import type { Player, PlayLimits } from './player';

export interface BeamTarget {
  readonly display: Display;
  readonly goal: BeamGoal;
}

/**
 * As `Player.advance`, but never past the instruction in which a beam comes to its goal. It may well stop
 * sooner, so it returns the targets that were reached.
 */
export function advanceTowards(
  targets: readonly BeamTarget[],
  player: Player,
  limits: PlayLimits & { cycles: number },
): BeamTarget[] {
  const lookouts = targets.map(({ display, goal }) =>
    display.sweep.lookOut(goal, () => player.machine.stopSoon()),
  );
  player.advance({
    ...limits,
    // A reset or an edit that is replayed can retime a beam too.
    cycles: Math.min(limits.cycles, player.nextHappeningAt),
    ticks: Math.min(limits.ticks ?? Infinity, ...lookouts.map(({ notBefore }) => notBefore)),
  });
  return targets.filter((_, index) => lookouts[index].end());
}

/** The first point between instructions by which a display has ended so many frames. It leaves the player there. */
export function cycleOfFrame(player: Player, display: Display, frames: number): number {
  const { machine, history } = player;
  const index = machine.displays.indexOf(display);
  return player.undrawn(() => {
    player.jumpTo(history.latest(({ tallies }) => tallies[index].frames < frames));
    while (player.inPast && display.sweep.tally().frames < frames)
      advanceTowards([{ display, goal: 'frame' }], player, { cycles: history.end.cycles });
    return machine.cycles;
  });
}
