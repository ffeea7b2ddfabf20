import * as vscode from 'vscode';
import { TIMING_REQUEST, type TimingBody } from '../../dap/custom-messages';
import { nameOf } from '../session-worker';
import type { Sessions } from '../sessions';

const STARTS_AND_STOPS = [
  'stopped',
  'continued',
  'configurationDone',
  'restart',
  'continue',
  'reverseContinue',
];

/** While stopped, the status bar has the cycles since the stop before, and where the beam is. */
export function showTiming(sessions: Sessions): vscode.Disposable {
  const item = vscode.window.createStatusBarItem('wyvern.timing', vscode.StatusBarAlignment.Left);
  item.name = 'Wyvern Timing';
  let latest = 0;

  async function refresh(): Promise<void> {
    const turn = ++latest;
    const timing = await sessions
      .current()
      ?.debug.customRequest(TIMING_REQUEST)
      .then(
        (body: TimingBody) => body,
        () => undefined,
      );
    if (turn !== latest) return;
    if (!timing || timing.running) {
      item.hide();
      return;
    }
    const { sinceLastStop, cycles, beam } = timing;
    const [since, total] = [sinceLastStop, cycles].map((count) => count.toLocaleString('en'));
    item.text = `$(watch) ${sinceLastStop < 0 ? '' : '+'}${since} cycles · total ${total} · beam ${beam.line},${beam.cycle}`;
    item.tooltip = `${since} cycles since the last stop, and ${total} since the first instruction. The beam is on line ${beam.line}, at cycle ${beam.cycle}.`;
    item.show();
  }

  return vscode.Disposable.from(
    item,
    sessions.onDidEnd(refresh),
    vscode.debug.onDidChangeActiveDebugSession(refresh),
    sessions.onMessage(({ message }) => {
      if (STARTS_AND_STOPS.includes(nameOf(message))) void refresh();
    }),
  );
}
