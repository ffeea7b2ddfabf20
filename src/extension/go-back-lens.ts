import type { DebugProtocol } from '@vscode/debugprotocol';
import * as vscode from 'vscode';
import type { StoppedBody } from '../dap/custom-messages';
import { THREAD_ID } from '../dap/stop-events';
import { editorUris } from './editor-files';
import { LANGUAGE } from './language/languages';
import type { Session, Sessions } from './sessions';

const GO_BACK = 'wyvern.goBackToFault';
const MOVES = ['continue', 'next', 'stepIn', 'stepOut', 'stepBack', 'reverseContinue', 'goto', 'restart'];

interface Offer {
  session: Session;
  title: string;
  /** Once the session has said where it has stopped. */
  place?: { uri: string; line: number };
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
    const { stackFrames } = (await made.session.debug.customRequest('stackTrace', {
      threadId: THREAD_ID,
      levels: 1,
    })) as DebugProtocol.StackTraceResponse['body'];
    const [{ source, line }] = stackFrames;
    if (source?.path) made.place = { uri: editorUris()(source.path).toString(), line: line - 1 };
    changes.fire();
  };

  return vscode.Disposable.from(
    changes,
    sessions.onDidEnd(withdraw),
    sessions.onMessage(({ session, message }) => {
      const event = message.type === 'event' ? message.event : undefined;
      const moves = message.type === 'response' && MOVES.includes(message.command);
      if (moves || event === 'continued' || event === 'stopped') withdraw(session);
      const title = event === 'stopped' ? (message.body as StoppedBody).stepBack : undefined;
      if (title) make({ session, title }).catch(() => withdraw(session));
    }),
    // By instruction, so that it does not just undo a step over the call in which the fault came.
    vscode.commands.registerCommand(GO_BACK, () =>
      offer?.session.debug.customRequest('stepBack', { threadId: THREAD_ID, granularity: 'instruction' }),
    ),
    vscode.languages.registerCodeLensProvider(LANGUAGE, {
      onDidChangeCodeLenses: changes.event,
      provideCodeLenses: ({ uri }) => {
        if (offer?.place?.uri !== uri.toString()) return [];
        const { line } = offer.place;
        const command = { title: `$(debug-step-back) ${offer.title}`, command: GO_BACK };
        return [new vscode.CodeLens(new vscode.Range(line, 0, line, 0), command)];
      },
    }),
  );
}
