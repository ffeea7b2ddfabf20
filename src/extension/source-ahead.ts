import * as vscode from 'vscode';
import { SOURCE_AHEAD_EVENT, type SourceAheadBody } from '../dap/custom-messages';
import { basename, normalize } from '../host/paths';
import { documentKey } from './editor-files';
import type { Sessions } from './sessions';

/** Most saves are in the running program sooner than this, and the mark would only flash. */
const SETTLE_MS = 700;

const AHEAD = new vscode.FileDecoration(
  '↑',
  'Ahead of the running program',
  new vscode.ThemeColor('list.warningForeground'),
);

/** Marks the status bar, and a file's tab, for as long as it has saved changes that a running program lacks. */
export function markSourcesAhead(sessions: Sessions): vscode.Disposable {
  const bySession = new Map<string, string[]>();
  const changed = new vscode.EventEmitter<undefined>();
  let marked = new Set<string>();
  let settling: ReturnType<typeof setTimeout> | undefined;
  const item = vscode.window.createStatusBarItem('wyvern.sourceAhead', vscode.StatusBarAlignment.Left);
  item.name = 'Wyvern Source Ahead';
  item.text = '$(warning) Source is ahead';
  item.backgroundColor = new vscode.ThemeColor('statusBarItem.warningBackground');
  item.command = 'wyvern.replay';

  const show = (): void => {
    const paths = [...new Set([...bySession.values()].flat())];
    marked = new Set(paths.map((path) => documentKey(vscode.Uri.file(path))));
    const names = paths.map((path) => basename(normalize(path))).join(', ');
    item.tooltip = `The running program lacks the changes saved in ${names}. Click to build it again and replay.`;
    if (paths.length) item.show();
    else item.hide();
    changed.fire(undefined);
  };
  const update = (session: string, paths: string[]): void => {
    if (paths.length) bySession.set(session, paths);
    else if (!bySession.delete(session)) return;
    clearTimeout(settling);
    settling = setTimeout(show, paths.length ? SETTLE_MS : 0);
  };

  return vscode.Disposable.from(
    item,
    changed,
    { dispose: () => clearTimeout(settling) },
    vscode.window.registerFileDecorationProvider({
      onDidChangeFileDecorations: changed.event,
      provideFileDecoration: (uri) => (marked.size > 0 && marked.has(documentKey(uri)) ? AHEAD : undefined),
    }),
    sessions.onMessage(({ session, message }) => {
      if (message.type === 'event' && message.event === SOURCE_AHEAD_EVENT)
        update(session.debug.id, (message.body as SourceAheadBody).paths);
    }),
    sessions.onDidEnd(({ debug }) => update(debug.id, [])),
  );
}
