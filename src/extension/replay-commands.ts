import * as vscode from 'vscode';
import {
  REPLAY_REQUEST,
  type ReplayBody,
  SAVE_TEST_REQUEST,
  type SaveTestArguments,
  type SaveTestBody,
} from '../dap/custom-messages';
import { reasonOf, showBriefly, showError, showNoMachine, showNote } from './notify';
import { saveBeside } from './save-dialog';
import type { Sessions } from './sessions';

const TEST = { title: 'Save Recording as a Test', filter: 'Tests', extension: 'test.asm' };

/** Says how it went. It gives the reason if the replay is refused, and nothing if it is only cancelled. */
export async function replay(debug: vscode.DebugSession): Promise<string | undefined> {
  let body: ReplayBody;
  try {
    body = (await debug.customRequest(REPLAY_REQUEST)) as ReplayBody;
  } catch (error) {
    return /^cancell?ed$/i.test(reasonOf(error)) ? undefined : reasonOf(error);
  }
  if (body.arrived) showBriefly('check', `Replayed ${debug.name}`);
  else showBriefly('warning', `The replay stopped at frame ${body.frames}`);
  if (body.notes.length) showNote(`Replayed ${debug.name}. ${body.notes.join(' ')}`);
  return undefined;
}

async function saveAsTest(sessions: Sessions): Promise<void> {
  const debug = sessions.current()?.debug;
  if (!debug) {
    showNoMachine();
    return;
  }
  await saveBeside(debug.configuration.program, TEST, async (uri) => {
    const args = { path: uri.fsPath } satisfies SaveTestArguments;
    const { notes } = (await debug.customRequest(SAVE_TEST_REQUEST, args)) as SaveTestBody;
    if (notes.length) showNote(notes.join(' '));
    await vscode.window.showTextDocument(uri);
  });
}

/** `saveQuietly` saves the open sources without that being a cause to patch or replay. */
export function registerReplayCommands(
  sessions: Sessions,
  saveQuietly: () => Promise<void>,
): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.commands.registerCommand('wyvern.replay', async () => {
      const debug = sessions.current()?.debug;
      if (!debug) {
        showNoMachine();
        return;
      }
      await saveQuietly();
      const refusal = await replay(debug);
      if (refusal) showError(`Cannot replay: ${refusal}`);
    }),
    vscode.commands.registerCommand('wyvern.saveAsTest', () => saveAsTest(sessions)),
  );
}
