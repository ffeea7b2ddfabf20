import type { Debugger } from '../src/debugger/debugger';
import { median, megabytesInUse, milliseconds, type Table } from './measure';
import { debugging, runFor } from './workloads';

const EVERY_BOARD = ['dtda', 'tandy1000', 'dgd1v', 'dragon-plus', 'wordpak2', 'wordpak-rs'];

function toStop(session: Debugger): void {
  while (!session.run(Infinity));
}

function measure(title: string, name: string, boards: string[]): string[] {
  const before = megabytesInUse();
  const session = debugging(name, boards);
  const { machine } = session;
  runFor(session, 600);
  const megabytes = megabytesInUse() - before;

  const end = machine.cycles;
  const stepsBack = Array.from({ length: 41 }, (_, index) => {
    session.goTo({ cycles: Math.floor((end * (index + 1)) / 41) });
    return milliseconds(() => {
      session.stepBack(false);
      toStop(session);
    });
  });

  const minute = Math.floor(end / 10);
  session.goTo({ cycles: minute });
  const reverse = milliseconds(() => {
    session.reverseContinue();
    toStop(session);
  });
  const stepBack = `${median(stepsBack).toFixed(0)} ms, worst ${Math.max(...stepsBack).toFixed(0)}`;
  return [title, `${megabytes.toFixed(0)} MB`, stepBack, `${(reverse / 1000).toFixed(2)} s`];
}

export function historyTables(): Table[] {
  return [
    {
      title: 'History',
      head: ['Workload', 'Ten minutes', 'Step back', 'Reverse over a minute'],
      rows: [
        measure('busy', 'busy', []),
        measure('game', 'game', []),
        measure('raster', 'raster', []),
        measure('game, all six boards', 'game', EVERY_BOARD),
      ],
    },
  ];
}
