import { resolve } from 'node:path';
import { Debugger } from '../src/debugger/debugger';
import { FAULT_NAMES, FAULTS } from '../src/debugger/faults/fault';
import { destinationOf } from '../src/debugger/replay/destination';
import { ticksAt } from '../src/debugger/replay/frame-time';
import { Replay } from '../src/debugger/replay/replay';
import { nodeFiles } from '../src/host/node/node-files';
import type { Key } from '../src/machine/keyboard/keys';
import { build } from '../src/project/build';
import { launch } from '../src/project/launch';
import { median, milliseconds, type Table } from './measure';

const FRAMES = 3000;
const FRAMES_A_MOVE = 15;
/** SPACE also starts another game when one is lost, so that the whole minute is play. */
const MOVES: Key[][] = [['SPACE'], ['DOWN', 'SPACE'], ['RIGHT'], ['UP', 'SPACE'], ['LEFT'], []];

function ember(): Debugger {
  const files = { ...nodeFiles, builtInIncludes: resolve('include') };
  const session = new Debugger(
    launch(build({ program: 'examples/ember/ember.asm' }, resolve(), files), files),
  );
  session.tripwires.setFaults(FAULT_NAMES.filter((fault) => FAULTS[fault].byDefault));
  return session;
}

function played(stopsAt?: string): Debugger {
  const session = ember();
  session.start();
  for (let move = 0; move < FRAMES / FRAMES_A_MOVE; move++) {
    session.input({ kind: 'keys', down: MOVES[move % MOVES.length] });
    session.run(Infinity, ticksAt(session.launch, (move + 1) * FRAMES_A_MOVE));
  }
  if (stopsAt) {
    session.tripwires.setBreakpoints('all', [{ id: 1, kind: 'label', name: stopsAt }]);
    session.run(Infinity);
  }
  return session;
}

function replay(old: Debugger): void {
  const session = ember();
  const work = new Replay(
    session,
    destinationOf(old),
    () => (session.machine.displays[0].drawing = true),
  ).run();
  while (!work.next().done);
  if (session.cycles !== old.cycles) throw new Error('the replay has not come to the same moment');
}

function measure(title: string, old: Debugger): string[] {
  const runs = Array.from({ length: 5 }, () => {
    const before = process.cpuUsage();
    const wall = milliseconds(() => replay(old));
    const { user, system } = process.cpuUsage(before);
    return { wall, cpu: (user + system) / 1000 };
  });
  const times = [runs[0].wall, median(runs.map(({ wall }) => wall)), median(runs.map(({ cpu }) => cpu))];
  return [title, ...times.map((time) => `${(time / 1000).toFixed(2)} s`)];
}

export function replayTables(): Table[] {
  return [
    {
      title: 'Replay',
      head: ['A minute of Ember', 'First', 'Median', 'CPU time, median'],
      rows: [measure('Running', played()), measure('Stopped at a line', played('draw_shape'))],
    },
  ];
}
