import * as vscode from 'vscode';
import { registerChipCommands } from './chips/chip-commands';
import { ChipsView } from './chips/chips-view';
import { openConsoleOnDemand } from './debug-console';
import { registerExport } from './export-command';
import { offerWayBack } from './go-back-lens';
import { landOnErrors } from './land-on-error';
import { claimSources } from './language/claim-sources';
import { LanguageServer } from './language/language-server';
import { LaunchConfigurations } from './launch-configurations';
import { registerLaunching } from './launching';
import { patchOnSave, saveSourcesQuietly } from './patch-on-save';
import { registerReplayCommands } from './replay-commands';
import { registerMemoryView } from './memory/memory-commands';
import { Problems } from './problems';
import { ProfileView } from './profile/profile-view';
import { registerBuildTask } from './project/build-task';
import { registerCopyIncludes } from './project/copy-includes';
import { registerNewProject } from './project/new-project';
import { registerRunButtons } from './project/run-buttons';
import { showTarget } from './project/target-status';
import { Screens } from './screen/screens';
import { Sessions } from './sessions';
import { markSourcesAhead } from './source-ahead';
import { registerTesting } from './testing/testing';
import { shareUnsavedTexts } from './unsaved-texts';
import { registerEditorValues } from './values/editor-values';
import { showSelectionCost } from './values/selection-status';
import { showTiming } from './values/timing-status';
import { registerStateCommands } from './state-commands';

export function activate(context: vscode.ExtensionContext): void {
  const sessions = new Sessions(vscode.Uri.joinPath(context.extensionUri, 'dist', 'worker.js').fsPath);
  const configurations = new LaunchConfigurations(context.workspaceState);
  const languageServer = new LanguageServer(
    vscode.Uri.joinPath(context.extensionUri, 'dist', 'cli.js').fsPath,
    configurations,
  );
  const screens = new Screens(sessions, context.extensionUri, context.globalState);
  context.subscriptions.push(
    sessions,
    configurations,
    claimSources(),
    languageServer.startWhenNeeded(),
    registerLaunching(configurations),
    registerExport(configurations),
    registerRunButtons(configurations),
    registerBuildTask(context.extensionUri, configurations),
    registerNewProject(),
    registerCopyIncludes(),
    showTarget(languageServer),
    showSelectionCost(languageServer),
    registerStateCommands(sessions),
    openConsoleOnDemand(sessions),
    landOnErrors(sessions),
    offerWayBack(sessions),
    patchOnSave(sessions),
    registerReplayCommands(sessions, saveSourcesQuietly),
    shareUnsavedTexts(sessions),
    markSourcesAhead(sessions),
    new Problems(sessions, languageServer),
    screens,
    registerMemoryView(sessions, context.extensionUri),
    registerTesting(context.extensionUri),
    registerEditorValues(),
    showTiming(sessions, screens),
    new ProfileView(sessions),
    new ChipsView(sessions, context.extensionUri, context.workspaceState),
    registerChipCommands(sessions),
  );
}
