import type { Display } from '../chips/picture';
import type { Debugger } from '../debugger/debugger';
import type { TimelineStatus } from '../protocol/screen-messages';

/** The history, in one display's frames. */
export function timelineOf(display: Display, { machine, player, origins }: Debugger): TimelineStatus {
  const index = machine.displays.indexOf(display);
  const { start, end } = player.history;
  return {
    kind: 'timeline',
    display: display.name,
    first: start.tallies[index].frames,
    now: display.sweep.tally().frames,
    last: end.tallies[index].frames,
    origin: origins[index],
    inPast: player.inPast,
    secondsPerFrame: display.sweep.secondsPerFrame(),
  };
}
