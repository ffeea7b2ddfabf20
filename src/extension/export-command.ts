/** Export: assembles the open source into a file for a real machine. */
import { basename, dirname } from 'node:path';
import * as vscode from 'vscode';
import { type Assembly, isError } from '../assembler/assembly';
import { formatDiagnostic } from '../assembler/format-diagnostic';
import { InputError } from '../base/input-error';
import { FORMAT_NAMES, type FormatName, FORMATS } from '../formats/catalogue';
import { nodeFiles } from '../host/node/node-files';
import { writeOutput } from '../host/node/write-output';
import { guardInputs } from '../host/output-guard';
import { nativePath, withExtension } from '../host/paths';
import { build } from '../project/build';
import { exportProgram } from '../project/export';
import { parseSettings, type Settings } from '../project/settings';
import { configurationFor, expandPath } from './launch-json';
import { showError, showNote, showWarning } from './notify';
import { openProgram, saveSources } from './open-program';

export function registerExport(): vscode.Disposable {
  return vscode.commands.registerCommand('wyvern.export', async () => {
    try {
      await exportOpenProgram();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      showError(`Cannot export: ${error.message}`);
    }
  });
}

async function exportOpenProgram(): Promise<void> {
  if (!(await saveSources('export'))) return;
  const program = await openProgram('Open the 6809 source that you want to export.');
  if (program === undefined) return;
  const assembly = assembleForExport(program);
  const format = await pickFormat();
  if (!format) return;
  const { title, extensions } = FORMATS[format];
  const target = await vscode.window.showSaveDialog({
    title: `Export ${basename(program)}`,
    defaultUri: vscode.Uri.file(withExtension(program, extensions[0])),
    filters: { [title]: extensions.map((extension) => extension.slice(1)) },
  });
  if (!target) return;
  const { bytes, command, warning } = exportProgram(assembly, format, target.fsPath);
  guardInputs([{ path: target.fsPath }], { "one of the program's sources": assembly.files }, nodeFiles);
  writeOutput(target.fsPath, bytes);
  const done = `Exported ${basename(target.fsPath)}`;
  if (warning) showWarning(`${done}, but ${warning}.`);
  else showNote(command ? `${done}. To run it, type ${command}` : `${done}.`);
}

function assembleForExport(program: string): Assembly {
  const folder = vscode.workspace.getWorkspaceFolder(vscode.Uri.file(program));
  const base = folder?.uri.fsPath ?? dirname(program);
  const { assembly, diagnostics } = build({ ...launchSettings(program, base), program }, base, nodeFiles);
  const error = diagnostics.find(isError);
  if (error) throw new InputError(formatDiagnostic({ ...error, origin: undefined }, nativePath));
  if (!assembly) throw new InputError(`${program} is not a source`);
  return assembly;
}

/** Those of the first configuration in launch.json that runs this program, so that what was debugged is exported. */
function launchSettings(program: string, base: string): Settings {
  const settings = parseSettings(configurationFor(program, base) ?? {});
  return { ...settings, includePaths: settings.includePaths?.map((path) => expandPath(path, program, base)) };
}

async function pickFormat(): Promise<FormatName | undefined> {
  const items = FORMAT_NAMES.map((name) => ({
    name,
    label: FORMATS[name].title,
    description: FORMATS[name].extensions[0],
  }));
  return (await vscode.window.showQuickPick(items, { title: 'Export as', matchOnDescription: true }))?.name;
}
