/** Export: assembles the open source into a file for a real machine. */
import { basename, dirname } from 'node:path';
import * as vscode from 'vscode';
import { type Assembly, isError } from '../assembler/assembly';
import { formatDiagnostic } from '../assembler/format-diagnostic';
import { InputError } from '../base/input-error';
import { type FormatName, FORMATS } from '../formats/catalogue';
import { writeOutput } from '../host/node/write-output';
import { guardInputs } from '../host/output-guard';
import { nativePath, withExtension } from '../host/paths';
import { build, type Build } from '../project/build';
import { buildSettingsOf } from '../project/configurations/configurations';
import { exportProgram } from '../project/export';
import { inputsOf } from '../project/inputs';
import { formatsFor, type LoadAdvice } from '../project/real-machine';
import { modelOf, type Settings } from '../project/settings';
import { workspaceFiles } from './editor-files';
import type { LaunchConfigurations } from './launch-configurations';
import { offer, showError, showNote, showWarning } from './notify';
import { openProgram, saveSources } from './open-program';

export function registerExport(configurations: LaunchConfigurations): vscode.Disposable {
  return vscode.commands.registerCommand('wyvern.export', async () => {
    try {
      await exportOpenProgram(configurations);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      showError(`Cannot export: ${error.message}`);
    }
  });
}

async function exportOpenProgram(configurations: LaunchConfigurations): Promise<void> {
  if (!(await saveSources('export'))) return;
  const program = await openProgram('Open the 6809 source that you want to export.');
  if (program === undefined) return;
  const built = assembleForExport(program, buildSettingsOf(configurations.toBuild(program)));
  const [assembly, model] = [built.assembly, modelOf(built)];
  const format = await pickFormat(formatsFor(model, assembly.image));
  if (!format) return;
  const { title, extensions } = FORMATS[format];
  const target = await vscode.window.showSaveDialog({
    title: `Export ${basename(program)}`,
    defaultUri: vscode.Uri.file(withExtension(program, extensions[0])),
    filters: { [title]: extensions.map((extension) => extension.slice(1)) },
  });
  if (!target) return;
  const { bytes, ...advice } = exportProgram(assembly, format, target.fsPath, model.family);
  guardInputs({ path: target.fsPath }, inputsOf(built), workspaceFiles());
  writeOutput(target.fsPath, bytes);
  void report(basename(target.fsPath), advice);
}

/** Only a notification with a button is shown whole, and stays while the user types. */
async function report(file: string, { instructions, typed, warnings }: LoadAdvice): Promise<void> {
  const warned = warnings.length > 0;
  const done = `Exported ${file}${warned ? `, but ${warnings.join('. Also, ')}` : ''}.`;
  if (!typed) (warned ? showWarning : showNote)(done);
  else if (await offer(`${done} ${instructions ?? ''}`, 'Copy What to Type', warned))
    await vscode.env.clipboard.writeText(`${typed.join('\n')}\n`);
}

function assembleForExport(program: string, given: Settings): Build & { assembly: Assembly } {
  const built = build({ ...given, program }, dirname(program), workspaceFiles());
  const { assembly, diagnostics } = built;
  const error = diagnostics.find(isError);
  if (error) throw new InputError(formatDiagnostic({ ...error, origin: undefined }, nativePath));
  if (!assembly) throw new InputError(`${program} is not a source`);
  return { ...built, assembly };
}

async function pickFormat(names: FormatName[]): Promise<FormatName | undefined> {
  const items = names.map((name) => ({
    name,
    label: FORMATS[name].title,
    description: FORMATS[name].extensions[0],
  }));
  return (await vscode.window.showQuickPick(items, { title: 'Export as', matchOnDescription: true }))?.name;
}
