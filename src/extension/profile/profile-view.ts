import * as vscode from 'vscode';
import {
  PROFILE_REQUEST,
  type ProfileArguments,
  type ProfileBody,
  type RoutineBody,
} from '../../dap/profile-messages';
import type { LineCost } from '../../debugger/profile/profile';
import { documentKey } from '../editor-files';
import { reasonOf, showError, showNoMachine } from '../notify';
import { saveBeside } from '../save-dialog';
import { act } from '../page-requests';
import type { Sessions } from '../sessions';
import { chooseStretch, type ChosenStretch } from './choose-stretch';
import { HeatMap } from './heat-map';
import { RoutineTree, SHOW_ROUTINE_COMMAND } from './routine-tree';

const VIEW = 'wyvern.profile';
const CPU_PROFILE = { title: 'Export Profile', filter: 'CPU profiles', extension: 'cpuprofile' };

interface Shown {
  debug: vscode.DebugSession;
  chosen: ChosenStretch;
  body: ProfileBody;
  /** By `documentKey`, less the files that have been edited since it was taken. */
  lines: Map<string, LineCost[]>;
}

/** The latest profile, in the sidebar and beside the source. It outlasts its session. */
export class ProfileView implements vscode.Disposable {
  private readonly tree = new RoutineTree();
  private readonly heatMap = new HeatMap();
  private readonly view = vscode.window.createTreeView(VIEW, { treeDataProvider: this.tree });
  private readonly subscriptions: vscode.Disposable;
  private shown?: Shown;

  constructor(private readonly sessions: Sessions) {
    const { registerCommand } = vscode.commands;
    this.subscriptions = vscode.Disposable.from(
      this.view,
      this.tree,
      this.heatMap,
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length && this.shown?.lines.delete(documentKey(document.uri)))
          this.show(this.shown);
      }),
      registerCommand('wyvern.profile', () => this.profile()),
      registerCommand('wyvern.profileAgain', () => this.profile(this.shown?.chosen)),
      registerCommand('wyvern.exportProfile', () => this.export()),
      registerCommand('wyvern.clearProfile', () => this.show(undefined)),
      registerCommand(SHOW_ROUTINE_COMMAND, async ({ source, line }: RoutineBody) => {
        if (this.shown && source && line) await act({ kind: 'showSource', source, line }, this.shown.debug);
      }),
    );
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private async profile(again?: ChosenStretch): Promise<void> {
    const debug = this.sessions.current()?.debug;
    if (!debug) {
      showNoMachine();
      return;
    }
    const chosen = again ?? (await chooseStretch());
    const body = chosen && (await request(debug, { stretch: chosen.stretch, cpuprofile: true }));
    if (!chosen || !body) return;
    const lines = new Map<string, LineCost[]>();
    for (const { source, lines: costs } of body.files) {
      const key = documentKey(
        vscode.debug.asDebugSourceUri({ ...source, path: source.path ?? source.name }, debug),
      );
      lines.set(key, costs);
    }
    this.show({ debug, chosen, body, lines });
    // Even an open view may have been pushed off the bottom of the sidebar.
    await vscode.commands.executeCommand(`${VIEW}.focus`);
  }

  private show(shown: Shown | undefined): void {
    this.shown = shown;
    const stale = shown && shown.lines.size < shown.body.files.length;
    this.view.description = shown?.chosen.title;
    this.view.message = stale ? 'Out of date: the source is edited.' : undefined;
    this.tree.show(shown?.body);
    this.heatMap.show(shown?.lines ?? new Map(), shown?.body.cycles ?? 0);
    void vscode.commands.executeCommand('setContext', 'wyvern.profiled', shown !== undefined);
  }

  private async export(): Promise<void> {
    const text = this.shown?.body.cpuprofile;
    if (text === undefined) return;
    await saveBeside(this.shown?.debug.configuration.program, CPU_PROFILE, (uri) =>
      vscode.workspace.fs.writeFile(uri, Buffer.from(text)),
    );
  }
}

/** VS Code shows the adapter's progress, with a button to cancel it. */
async function request(debug: vscode.DebugSession, args: ProfileArguments): Promise<ProfileBody | undefined> {
  try {
    return (await debug.customRequest(PROFILE_REQUEST, args)) as ProfileBody;
  } catch (error) {
    const reason = reasonOf(error);
    if (!/^cancell?ed$/i.test(reason)) showError(`Cannot profile: ${reason}.`);
    return undefined;
  }
}
