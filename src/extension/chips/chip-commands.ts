import * as vscode from 'vscode';
import { formatValue } from '../../base/describe-number';
import { CHIPS_REQUEST, type ChipsBody } from '../../dap/custom-messages';
import type { RegisterBodies, RegisterBody } from '../../protocol/register-messages';
import { showError, showNoMachine } from '../notify';
import type { Session, Sessions } from '../sessions';
import { fitBoard } from './fit-board';

export function registerChipCommands(sessions: Sessions): vscode.Disposable {
  const command = (name: string, run: (session: Session) => Promise<void>): vscode.Disposable =>
    vscode.commands.registerCommand(name, async () => {
      const session = sessions.current();
      if (session) await run(session);
      else showNoMachine();
    });
  return vscode.Disposable.from(
    command('wyvern.setRegister', setRegister),
    command('wyvern.fitBoard', async ({ debug }) =>
      fitBoard(debug, ((await debug.customRequest(CHIPS_REQUEST)) as ChipsBody).boards),
    ),
  );
}

async function setRegister(session: Session): Promise<void> {
  const register = await pickRegister(session);
  if (!register) return;
  const { path } = register;
  const value = await vscode.window.showInputBox({
    title: `Set ${path.join(' ')}`,
    prompt: 'A number or an expression',
    value: formatValue(register),
  });
  if (!value) return;
  const { problem } = await session.worker.ask('wyvern/setChipRegister', { path, value });
  if (problem) showError(`Cannot set ${path.join(' ')}: ${problem}`);
}

async function pickRegister({ worker }: Session): Promise<RegisterBody | undefined> {
  const { body } = await worker.ask('wyvern/registers', {});
  const items = (body as RegisterBodies['wyvern/registers'] | undefined)?.chips
    .flatMap(({ registers }) => registers)
    .filter(({ editable }) => editable)
    .map((register) => ({
      label: register.path.join(' '),
      description: `${formatValue(register)} ${register.meaning}`,
      register,
    }));
  return items && (await vscode.window.showQuickPick(items, { title: 'Set which register?' }))?.register;
}
