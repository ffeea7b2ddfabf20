/** From F5 to a complete launch configuration, with or without a launch.json. */
import { homedir } from 'node:os';
import { basename, dirname, resolve } from 'node:path';
import * as vscode from 'vscode';
import { isSource } from './language/languages';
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
  if (configuration.program !== undefined || configuration.rom !== undefined)
    return { ...LAUNCH, ...configuration };
  const editors = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors];
  const document = editors.find((editor) => editor && isSource(editor.document))?.document;
  if (!document) {
    void vscode.window.showErrorMessage('Open a 6809 source to debug, or set "program" in launch.json.');
    return undefined;
  }
  const uri = document.isUntitled ? await vscode.workspace.save(document.uri) : document.uri;
  if (!uri) return undefined;
  const name = basename(uri.fsPath);
  return { ...LAUNCH, name, ...configuration, program: uri.fsPath };
}

async function prepare(
  folder: vscode.WorkspaceFolder | undefined,
  configuration: vscode.DebugConfiguration,
): Promise<vscode.DebugConfiguration | undefined> {
  if (!(await saveSources())) return undefined;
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
  return { ...configuration, roms, cwd: base, ...(program && { program: resolve(base, program) }) };
}

/** The assembler reads from disk, so whatever it may include must be there. */
async function saveSources(): Promise<boolean> {
  for (const document of vscode.workspace.textDocuments) {
    if (!document.isDirty || document.isUntitled || !isSource(document)) continue;
    if (!(await document.save())) {
      void vscode.window.showErrorMessage(`Cannot debug: ${document.fileName} could not be saved.`);
      return false;
    }
  }
  return true;
}
