import { setTimeout } from 'node:timers/promises';
import type { DebugProtocol } from '@vscode/debugprotocol';
import * as vscode from 'vscode';
import type { StoppedBody } from '../dap/custom-messages';
import { THREAD_ID } from '../dap/stop-events';
import { editorUris } from './editor-files';
import { DEBUGGABLE_LANGUAGES } from './language/languages';
import type { Session, Sessions } from './sessions';

const GO_BACK = 'wyvern.goBackToFault';
const MOVES = ['continue', 'next', 'stepIn', 'stepOut', 'stepBack', 'reverseContinue', 'goto', 'restart'];
/** VS Code forgets that lenses have changed if the editor loses the focus, as it does to the fault's message. */
const REMINDERS = 4;
const REMIND_AFTER_MS = 500;

interface Offer {
  session: Session;
  title: string;
  /** Once the session has said where it has stopped. */
  place?: { uri: string; line: number };
  shown?: boolean;
}

/** While the machine is stopped at a fault, a link above the line goes back to just before the harm was done. */
export function offerWayBack(sessions: Sessions): vscode.Disposable {
  const changes = new vscode.EventEmitter<void>();
  let offer: Offer | undefined;

  const withdraw = (session: Session): void => {
    if (offer?.session !== session) return;
    offer = undefined;
    changes.fire();
  };
  const make = async (made: Offer): Promise<void> => {
    offer = made;
    const { body } = await made.session.worker.ask('stackTrace', { threadId: THREAD_ID, levels: 1 });
    const top = (body as DebugProtocol.StackTraceResponse['body'] | undefined)?.stackFrames.at(0);
    if (!top?.source?.path) return;
    made.place = { uri: editorUris()(top.source.path).toString(), line: top.line - 1 };
    for (let told = 0; told <= REMINDERS && offer === made && !made.shown; told++) {
      changes.fire();
      await setTimeout(REMIND_AFTER_MS);
    }
  };

  return vscode.Disposable.from(
    changes,
    sessions.onDidEnd(withdraw),
    sessions.onMessage(({ session, message }) => {
      const event = message.type === 'event' ? message.event : undefined;
      const moves = message.type === 'response' && MOVES.includes(message.command);
      if (moves || event === 'continued' || event === 'stopped') withdraw(session);
      const title = event === 'stopped' ? (message.body as StoppedBody).stepBack : undefined;
      if (title) void make({ session, title });
    }),
    // By instruction, so that it does not just undo a step over the call in which the fault came.
    vscode.commands.registerCommand(GO_BACK, () =>
      offer?.session.debug.customRequest('stepBack', { threadId: THREAD_ID, granularity: 'instruction' }),
    ),
    vscode.languages.registerCodeLensProvider(DEBUGGABLE_LANGUAGES, {
      onDidChangeCodeLenses: changes.event,
      provideCodeLenses: ({ uri }) => {
        if (offer?.place?.uri !== uri.toString()) return [];
        offer.shown = true;
        const { line } = offer.place;
        const command = { title: `$(debug-step-back) ${offer.title}`, command: GO_BACK };
        return [new vscode.CodeLens(new vscode.Range(line, 0, line, 0), command)];
      },
    }),
  );
}
