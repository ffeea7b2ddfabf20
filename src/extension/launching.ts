/** From F5 to a complete launch configuration, with or without a launch.json. */
import { homedir } from 'node:os';
import { basename, resolve } from 'node:path';
import * as vscode from 'vscode';
import { nativePath } from '../host/paths';
import { DEBUG_TYPE, followsEditor, startOf } from '../project/configurations/configurations';
import { fileVariables, substitute } from '../project/configurations/variables';
import { type ConsoleOptions, consoleOptions } from './console-policy';
import { chosenConsoleSetting } from './debug-console';
import { openPaths } from './editor-files';
import { isSource } from './language/languages';
import { folderOf, type LaunchConfigurations, workspaceFolders } from './launch-configurations';
import { openProgram, programFor, saveSources } from './open-program';
import { romsFromSettings } from './rom-settings';

const LAUNCH = { type: DEBUG_TYPE, request: 'launch', name: 'Debug this file' };

export function registerLaunching(configurations: LaunchConfigurations): vscode.Disposable {
  let last: vscode.DebugSession | undefined;
  /** By configuration name, without the settings' ROMs, which may have changed by the next run. */
  const ownRoms = new Map<string, unknown>();
  return vscode.Disposable.from(
    vscode.debug.registerDebugConfigurationProvider(DEBUG_TYPE, {
      provideDebugConfigurations: () => [{ ...LAUNCH, program: '${file}' }],
      resolveDebugConfiguration: withProgram,
      resolveDebugConfigurationWithSubstitutedVariables: (folder, configuration) => {
        ownRoms.set(configuration.name, configuration.roms);
        configurations.noteLaunch(folder, configuration);
        return prepare(folder, configuration);
      },
    }),
    vscode.debug.onDidStartDebugSession((session) => {
      if (session.type === DEBUG_TYPE) last = session;
    }),
    // F5 in the screen panel, where there is no current file.
    vscode.commands.registerCommand('wyvern.debugAgain', () =>
      last
        ? vscode.debug.startDebugging(last.workspaceFolder, {
            ...last.configuration,
            roms: ownRoms.get(last.configuration.name),
          })
        : vscode.commands.executeCommand('workbench.action.debug.start'),
    ),
  );
}

/** With no launch.json, VS Code passes a configuration that is empty but for `noDebug`. */
async function withProgram(
  folder: vscode.WorkspaceFolder | undefined,
  given: Partial<vscode.DebugConfiguration>,
): Promise<vscode.DebugConfiguration | undefined> {
  const open = vscode.window.activeTextEditor?.document;
  const isOpenSource = open && isSource(open) && !open.isUntitled;
  const configuration = { ...LAUNCH, ...given };
  if (!followsEditor(configuration) || (given.program !== undefined && !isOpenSource)) return configuration;
  // An include that has not been saved would not be found.
  if (!(await saveSources('debug'))) return undefined;
  const source = isOpenSource
    ? await programFor(open.uri.fsPath)
    : await openProgram('Open a 6809 source to debug, or set "program" in launch.json.');
  if (source === undefined) return undefined;
  // The open file stands for the program that includes it, in every setting.
  const variables = fileVariables(source, workspaceFolders(), folder && folderOf(folder));
  return substitute({ ...LAUNCH, name: basename(source), program: '${file}', ...given }, variables);
}

async function prepare(
  folder: vscode.WorkspaceFolder | undefined,
  configuration: vscode.DebugConfiguration,
): Promise<vscode.DebugConfiguration | undefined> {
  if (!(await saveSources('debug'))) return undefined;
  // A value of the wrong type is left for the adapter to explain.
  const program = typeof configuration.program === 'string' ? configuration.program : undefined;
  const base = nativePath(startOf(folder?.uri.fsPath, program, configuration.cwd));
  const settings = vscode.workspace
    .getConfiguration('wyvern', folder)
    .get<Record<string, unknown>>('roms', {});
  const roms: unknown =
    configuration.roms ?? romsFromSettings(settings, { home: homedir(), folder: folder?.uri.fsPath ?? base });
  return {
    ...configuration,
    ...consoleOptions(configuration as ConsoleOptions, chosenConsoleSetting()),
    roms,
    cwd: base,
    openPaths: openPaths(),
    ...(program && { program: resolve(base, program) }),
  };
}
