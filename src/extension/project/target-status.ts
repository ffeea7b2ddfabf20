/** The machine and the dialect in the status bar. Choosing one edits the main source's `; wyvern:` comment. */
import * as vscode from 'vscode';
import { type Target, TARGET_REQUEST } from '../../language/hardware/target';
import { MODELS } from '../../machine/models';
import { withSetting } from '../../project/source-comment';
import { editComment } from '../edit-comment';
import type { LanguageServer } from '../language/language-server';
import { followEditor } from '../language/follow-editor';
import { showError, showNote } from '../notify';

const COMMAND = 'wyvern.chooseTarget';
const DIALECTS = ['lwasm', 'asm6809', 'auto'];

interface Choice extends vscode.QuickPickItem {
  setting?: [name: string, value: string];
}

export function showTarget(server: LanguageServer): vscode.Disposable {
  const item = vscode.window.createStatusBarItem('wyvern.target', vscode.StatusBarAlignment.Right, 100);
  item.name = 'Wyvern Machine and Dialect';
  item.tooltip = 'Choose the machine and the dialect';
  item.command = COMMAND;
  const targetOf = ({ document }: vscode.TextEditor): Promise<Target | null | undefined> =>
    server.request(TARGET_REQUEST, { uri: document.uri.toString() });

  return vscode.Disposable.from(
    item,
    followEditor(targetOf, (target) => {
      if (!target) {
        item.hide();
        return;
      }
      item.text = `$(vm) ${MODELS[target.machine].title} · ${target.dialect}${target.guessed ? ' (auto)' : ''}`;
      item.show();
    }),
    vscode.commands.registerCommand(COMMAND, async () => {
      const editor = vscode.window.activeTextEditor;
      const target = editor && (await targetOf(editor));
      if (!target) return;
      const choice = await vscode.window.showQuickPick(choices(target), { title: 'Machine or dialect' });
      if (!choice?.setting) return;
      const [name, value] = choice.setting;
      if (target.configuration?.sets.includes(name))
        showNote(
          `The launch configuration "${target.configuration.name}" sets the ${name}. Change it there, to "${value}".`,
        );
      else await change(vscode.Uri.parse(target.program), name, value);
    }),
  );
}

function choices({ machine, dialect, guessed }: Target): Choice[] {
  const mark = (current: boolean): string => (current ? 'current' : '');
  return [
    { label: 'Machine', kind: vscode.QuickPickItemKind.Separator },
    ...Object.values(MODELS).map(({ name, title }): Choice => ({
      label: title,
      description: mark(name === machine),
      setting: ['machine', name],
    })),
    { label: 'Dialect', kind: vscode.QuickPickItemKind.Separator },
    ...DIALECTS.map((name): Choice => ({
      label: name,
      description: mark(name === (guessed ? 'auto' : dialect)),
      setting: ['dialect', name],
    })),
  ];
}

async function change(program: vscode.Uri, name: string, value: string): Promise<void> {
  const document = await vscode.workspace.openTextDocument(program);
  if (!(await editComment(document, withSetting(document.getText(), name, value))))
    showError(`Cannot change ${document.fileName}. Put "; wyvern: ${name}=${value}" at its top.`);
}
