/** Does what a page asks about the session that it shows. */
import * as vscode from 'vscode';
import { GO_TO_CYCLE_REQUEST, type GoToCycleArguments } from '../dap/custom-messages';
import type { FromRegistersPage, PageAction, ToRegistersPage } from '../protocol/page-requests';
import { RegisterFeed } from './chips/register-feed';
import { FocusKeeper } from './focus-keeper';
import { reasonOf, showError } from './notify';
import { NO_SESSION } from './session-worker';
import type { Session } from './sessions';

/** What the screen's page and the sidebar's both need: the registers, answers, and their focus back after a stop. */
export class PageServer implements vscode.Disposable {
  readonly registers: RegisterFeed;
  private readonly focusKeeper: FocusKeeper;
  private readonly unanswered = new Map<number, AbortController>();

  constructor(
    private readonly post: (message: ToRegistersPage) => void,
    takeFocus: () => void,
  ) {
    this.registers = new RegisterFeed(post);
    this.focusKeeper = new FocusKeeper(takeFocus);
  }

  serve(message: FromRegistersPage, session: Session | undefined): void {
    switch (message.kind) {
      case 'watchRegisters':
        this.registers.watch(message.on);
        break;
      case 'keepFocus':
        this.focusKeeper.expectStop(session?.worker);
        break;
      case 'focusLost':
        this.focusKeeper.focusLost();
        break;
      case 'ask':
        void this.answer(message, session);
        break;
      case 'cancel':
        this.unanswered.get(message.id)?.abort();
        break;
      default:
        if (session) void act(message, session.debug);
    }
  }

  /** The page has gone, and a long search for it would only slow the machine. */
  abandon(): void {
    this.registers.watch(false);
    for (const asking of this.unanswered.values()) asking.abort();
  }

  dispose(): void {
    this.abandon();
    this.focusKeeper.dispose();
  }

  private async answer(
    { id, request, args }: Extract<FromRegistersPage, { kind: 'ask' }>,
    session: Session | undefined,
  ): Promise<void> {
    const asking = new AbortController();
    this.unanswered.set(id, asking);
    const outcome = (await session?.worker.ask(request, args, asking.signal)) ?? NO_SESSION;
    this.unanswered.delete(id);
    this.post({ kind: 'answer', id, ...outcome });
  }
}

export async function act(action: PageAction, debug: vscode.DebugSession): Promise<void> {
  try {
    switch (action.kind) {
      case 'showSource':
        await showSource(action, debug);
        break;
      case 'addBreakpoint':
        addBreakpoint(action.name);
        break;
      case 'goToCycle':
        await debug.customRequest(GO_TO_CYCLE_REQUEST, {
          cycles: action.cycles,
        } satisfies GoToCycleArguments);
        break;
      case 'fitBoard':
        await vscode.commands.executeCommand('wyvern.fitBoard');
        break;
    }
  } catch (error) {
    showError(reasonOf(error));
  }
}

/** Among the sources, leaving the focus in the panel. */
async function showSource(
  { source, line }: Extract<PageAction, { kind: 'showSource' }>,
  debug: vscode.DebugSession,
): Promise<void> {
  // The firmware's sources have no path, and an address with none cannot be opened.
  const uri = vscode.debug.asDebugSourceUri({ ...source, path: source.path ?? source.name }, debug);
  const document = await vscode.workspace.openTextDocument(uri);
  const editors = vscode.window.visibleTextEditors.filter(({ viewColumn }) => viewColumn);
  const viewColumn = (editors.find((editor) => editor.document === document) ?? editors.at(0))?.viewColumn;
  await vscode.window.showTextDocument(document, {
    viewColumn: viewColumn ?? vscode.ViewColumn.One,
    selection: document.lineAt(Math.min(line, document.lineCount) - 1).range,
    preserveFocus: true,
  });
}

/** VS Code lets an extension add no data breakpoint, so the adapter reads these from a function breakpoint's name. */
function addBreakpoint(name: string): void {
  vscode.debug.removeBreakpoints(
    vscode.debug.breakpoints.filter(
      (each) => each instanceof vscode.FunctionBreakpoint && each.functionName === name,
    ),
  );
  vscode.debug.addBreakpoints([new vscode.FunctionBreakpoint(name)]);
}
