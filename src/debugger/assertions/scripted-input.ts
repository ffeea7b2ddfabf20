import type { Player } from '../history/player';
import type { Assertions } from './assertions';

/** Gives a test's keys and joystick moves to the machine as the user's are given, so that history replays them. */
export class ScriptedInput {
  private readonly given: { cycles: number; address: number }[] = [];

  constructor(
    private readonly player: Player,
    private readonly source: { readonly assertions: Assertions },
  ) {}

  /** The same directives never act twice running. */
  get due(): boolean {
    const { machine, inPast } = this.player;
    if (inPast || this.source.assertions.directivesHere().length === 0) return false;
    return this.given.findLast(({ cycles }) => cycles <= machine.cycles)?.address !== machine.cpu.pc;
  }

  giveIfDue(): void {
    const { player } = this;
    if (player.inPast) return;
    const { cycles, cpu } = player.machine;
    // What was given in a future that has since been dropped.
    while ((this.given.at(-1)?.cycles ?? 0) > cycles) this.given.pop();
    if (!this.due) return;
    this.given.push({ cycles, address: cpu.pc });
    for (const directive of this.source.assertions.directivesHere())
      if (directive.kind !== 'limit') player.give(directive);
  }
}
