import type { Player } from '../history/player';
import type { Sources } from '../source/sources';
import type { Stop } from '../stop';
import { type Assertions, describeFalse, falseAmong } from './assertions';
import { Timetable } from './timetable';

/** Gives a test's keys and joystick moves to the machine as the user's are given, so that history replays them. */
export class ScriptedInput {
  private readonly given: { cycles: number; address: number }[] = [];
  private readonly timetable = new Timetable();

  constructor(
    private readonly player: Player,
    private readonly source: { readonly assertions: Assertions; readonly stopsAtAssertions: boolean },
    private readonly sources: Sources,
  ) {}

  /** The same directives never act twice running. */
  get due(): boolean {
    const { machine, inPast } = this.player;
    if (inPast || this.source.assertions.directivesHere().length === 0) return false;
    return this.given.findLast(({ cycles }) => cycles <= machine.cycles)?.address !== machine.cpu.pc;
  }

  /** When `keepTime` is next needed. */
  get nextTicks(): number {
    return this.player.inPast ? Infinity : this.timetable.nextTicks;
  }

  /** Follows the timed directives that are due. */
  keepTime(): Stop | undefined {
    const { player, timetable } = this;
    const { ticks } = player.machine.clock;
    if (this.nextTicks > ticks) return undefined;
    const { inputs, assertions, ends } = timetable.take(ticks);
    for (const input of inputs) player.give(input);
    const message = falseAmong(assertions)
      .map((each) => describeFalse(each, this.sources))
      .join('\n');
    if (message && this.source.stopsAtAssertions) return { kind: 'assertion', message };
    return ends && this.source.stopsAtAssertions ? { kind: 'frame' } : undefined;
  }

  giveIfDue(): void {
    const { player } = this;
    if (player.inPast) return;
    const { cycles, cpu } = player.machine;
    // What was given in a future that has since been dropped.
    while ((this.given.at(-1)?.cycles ?? 0) > cycles) this.given.pop();
    this.timetable.goBackTo(player.machine.clock.ticks);
    if (!this.due) return;
    this.given.push({ cycles, address: cpu.pc });
    const directives = this.source.assertions.directivesHere();
    this.timetable.add(directives.filter((each) => each.kind === 'at'));
    for (const directive of directives)
      if (directive.kind !== 'limit' && directive.kind !== 'at') player.give(directive);
  }
}
