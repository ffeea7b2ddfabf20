/** From F5 to a complete launch configuration, with or without a launch.json. */
import { homedir } from 'node:os';
import { basename, dirname, resolve } from 'node:path';
import * as vscode from 'vscode';
import { openPaths } from './editor-files';
import { isSource } from './language/languages';
import { openProgram, programFor, saveSources } from './open-program';
import { romsFromSettings } from './rom-settings';
import { DEBUG_TYPE } from './sessions';

const LAUNCH = { type: DEBUG_TYPE, request: 'launch', name: 'Debug this file' };

export function registerLaunching(): vscode.Disposable {
  let last: vscode.DebugSession | undefined;
  /** By configuration name, without the settings' ROMs, which may have changed by the next run. */
  const ownRoms = new Map<string, unknown>();
  return vscode.Disposable.from(
    vscode.debug.registerDebugConfigurationProvider(DEBUG_TYPE, {
      provideDebugConfigurations: () => [{ ...LAUNCH, program: '${file}' }],
      resolveDebugConfiguration: (_folder, configuration) => withProgram(configuration),
      resolveDebugConfigurationWithSubstitutedVariables: (folder, configuration) => {
        ownRoms.set(configuration.name, configuration.roms);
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
  configuration: Partial<vscode.DebugConfiguration>,
): Promise<vscode.DebugConfiguration | undefined> {
  const open = vscode.window.activeTextEditor?.document;
  const followsEditor = configuration.program === '${file}' && open && isSource(open) && !open.isUntitled;
  if (!followsEditor && (configuration.program !== undefined || configuration.rom !== undefined))
    return { ...LAUNCH, ...configuration };
  // An include that has not been saved would not be found.
  if (!(await saveSources('debug'))) return undefined;
  const program = followsEditor
    ? await programFor(open.uri.fsPath)
    : await openProgram('Open a 6809 source to debug, or set "program" in launch.json.');
  if (program === undefined) return undefined;
  return { ...LAUNCH, name: basename(program), ...configuration, program };
}

async function prepare(
  folder: vscode.WorkspaceFolder | undefined,
  configuration: vscode.DebugConfiguration,
): Promise<vscode.DebugConfiguration | undefined> {
  if (!(await saveSources('debug'))) return undefined;
  // A value of the wrong type is left for the adapter to explain.
  const [program, cwd] = [configuration.program, configuration.cwd].map((path: unknown) =>
    typeof path === 'string' ? path : undefined,
  );
  const base = resolve(folder?.uri.fsPath ?? dirname(program ?? '.'), cwd ?? '.');
  const settings = vscode.workspace
    .getConfiguration('wyvern', folder)
    .get<Record<string, unknown>>('roms', {});
  const roms: unknown =
    configuration.roms ?? romsFromSettings(settings, { home: homedir(), folder: folder?.uri.fsPath ?? base });
  return {
    ...configuration,
    roms,
    cwd: base,
    openPaths: openPaths(),
    ...(program && { program: resolve(base, program) }),
  };
}
