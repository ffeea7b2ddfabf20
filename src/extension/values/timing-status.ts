import * as vscode from 'vscode';
import { TIMING_REQUEST, type TimingArguments, type TimingBody } from '../../dap/custom-messages';
import { beamPlaceName, unitAlongLine } from '../../debugger/breakpoints/beam-places';
import type { Screens } from '../screen/screens';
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

function describeBeam({ display, beam }: TimingBody): { text: string; tooltip: string } {
  const name = display.toUpperCase();
  if (!beam) return { text: `beam ${display} idle`, tooltip: `The ${name}'s CRTC has yet to be programmed.` };
  return {
    text: beamPlaceName(display, beam),
    tooltip: `The ${name}'s beam is on line ${beam.line}, at ${unitAlongLine(display)} ${beam.cycle}.`,
  };
}

/** While stopped, the status bar has the cycles since the stop before, and where the beam of the display on show is. */
export function showTiming(sessions: Sessions, screens: Screens): vscode.Disposable {
  const item = vscode.window.createStatusBarItem('wyvern.timing', vscode.StatusBarAlignment.Left);
  item.name = 'Wyvern Timing';
  let latest = 0;

  async function refresh(): Promise<void> {
    const turn = ++latest;
    const timing = await sessions
      .current()
      ?.debug.customRequest(TIMING_REQUEST, { display: screens.displayOnShow() } satisfies TimingArguments)
      .then(
        (body: TimingBody) => body,
        () => undefined,
      );
    if (turn !== latest) return;
    if (!timing || timing.running) {
      item.hide();
      return;
    }
    const { sinceLastStop, cycles } = timing;
    const beam = describeBeam(timing);
    const [since, total] = [sinceLastStop, cycles].map((count) => count.toLocaleString('en'));
    item.text = `$(watch) ${sinceLastStop < 0 ? '' : '+'}${since} cycles · total ${total} · ${beam.text}`;
    item.tooltip = `${since} cycles since the last stop, and ${total} since the first instruction. ${beam.tooltip}`;
    item.show();
  }

  return vscode.Disposable.from(
    item,
    sessions.onDidEnd(refresh),
    screens.onDidTurn(refresh),
    vscode.debug.onDidChangeActiveDebugSession(refresh),
    sessions.onMessage(({ message }) => {
      if (STARTS_AND_STOPS.includes(nameOf(message))) void refresh();
    }),
  );
}
