/** The panel's main controls, for the Command Palette and for key bindings. */
import * as vscode from 'vscode';
import type { FromScreen } from '../../protocol/screen-messages';
import { showWarning } from '../notify';
import type { Sessions } from '../sessions';
import type { ChoiceStore } from './choice-store';
import { pastedText } from '../../protocol/pasted-text';
import { speedLabel, SPEEDS } from '../../protocol/speeds';

export function registerScreenCommands(
  sessions: Sessions,
  choices: ChoiceStore,
  displayOnShow: () => string | undefined,
): vscode.Disposable {
  const tell = (message: FromScreen): void => sessions.current()?.worker.tellScreenPort(message);
  const commands: Record<string, () => unknown> = {
    'wyvern.advanceFrame': () => tell({ kind: 'advanceFrame', display: displayOnShow() }),
    'wyvern.advanceLine': () => tell({ kind: 'advanceLine', display: displayOnShow() }),
    'wyvern.warmReset': () => tell({ kind: 'input', event: { kind: 'reset', cold: false } }),
    'wyvern.coldReset': () => tell({ kind: 'input', event: { kind: 'reset', cold: true } }),
    'wyvern.setSpeed': async () => {
      const items = SPEEDS.map((speed) => ({ label: speedLabel(speed), speed }));
      const picked = await vscode.window.showQuickPick(items, { placeHolder: 'How fast the machine runs' });
      if (picked) tell({ kind: 'speed', speed: picked.speed });
    },
    'wyvern.typeClipboard': async () => {
      const { text, warning } = pastedText(await vscode.env.clipboard.readText());
      if (text) tell({ kind: 'input', event: { kind: 'type', text } });
      if (warning) showWarning(warning);
    },
    'wyvern.toggleMute': () => choices.change({ muted: !choices.current.muted }),
    'wyvern.toggleTyping': () =>
      choices.change({ typing: choices.current.typing === 'symbol' ? 'position' : 'symbol' }),
  };
  return vscode.Disposable.from(
    ...Object.entries(commands).map(([name, run]) => vscode.commands.registerCommand(name, run)),
  );
}
