import type { Player, PlayLimits } from './player';

/** Looks for something while the past is run again. */
export interface Search<Found> extends Pick<PlayLimits, 'traps' | 'justStopped'> {
  /** Asked before each instruction at a trap. */
  atTrap?(): Found | undefined;
  /** Asked after each instruction during which something called `Machine.stopSoon`. */
  afterInstruction?(): Found | undefined;
}

export interface Finding<Found> {
  /** The point between instructions at which it was found. */
  cycles: number;
  found: Found;
}

/**
 * Finds the last thing before a cycle, by running each stretch between snapshots again, the latest first.
 * It yields the start of each stretch in which there was nothing, and leaves the player anywhere.
 */
export function* searchBack<Found>(
  player: Player,
  before: number,
  search: Search<Found>,
): Generator<number, Finding<Found> | undefined> {
  const { machine, history } = player;
  for (let end = before; end > history.start.cycles;) {
    const snapshot = history.latest(({ cycles }) => cycles < end);
    const last = player.undrawn(() => {
      let finding: Finding<Found> | undefined;
      const note = (found: Found | undefined): false => {
        if (found !== undefined && machine.cycles < before) finding = { cycles: machine.cycles, found };
        return false;
      };
      const { traps, justStopped } = search;
      const limits = { cycles: end, traps, justStopped, confirm: () => note(search.atTrap?.()) };
      player.jumpTo(snapshot);
      while (player.advance(limits)) note(search.afterInstruction?.());
      return finding;
    });
    if (last) return last;
    yield (end = snapshot.cycles);
  }
  return undefined;
}
