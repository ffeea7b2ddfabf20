/** Does what a page asks about the session that it shows. */
import * as vscode from 'vscode';
import { GO_TO_CYCLE_REQUEST, type GoToCycleArguments } from '../dap/custom-messages';
import type { PageAction, PageDemand, ToRegistersPage } from '../protocol/page-requests';
import { reasonOf, showError } from './notify';
import { NO_SESSION } from './session-worker';
import type { Session } from './sessions';

/** For one page. */
export class PageServer {
  private readonly unanswered = new Map<number, AbortController>();

  constructor(private readonly post: (answer: ToRegistersPage) => void) {}

  serve(demand: PageDemand, session: Session | undefined): void {
    if (demand.kind === 'ask') void this.answer(demand, session);
    else if (demand.kind === 'cancel') this.unanswered.get(demand.id)?.abort();
    else if (session) void act(demand, session.debug);
  }

  /** The page has gone, and a long search for it would only slow the machine. */
  abandon(): void {
    for (const asking of this.unanswered.values()) asking.abort();
  }

  private async answer(
    { id, request, args }: Extract<PageDemand, { kind: 'ask' }>,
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
