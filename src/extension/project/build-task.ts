/** The build task: `wyvern asm` on VS Code's own Node, so that nothing need be installed. */
import { relative } from 'node:path';
import * as vscode from 'vscode';
import { z } from 'zod';
import { nodeFiles } from '../../host/node/node-files';
import { nativePath } from '../../host/paths';
import { programsIncluding } from '../../project/search/programs-including';
import { isSource } from '../language/languages';

const TASK_TYPE = 'wyvern';
const definitionSchema = z.object({
  program: z.string(),
  output: z.string().optional(),
  args: z.array(z.string()).default([]),
});

export function registerBuildTask(extension: vscode.Uri): vscode.Disposable {
  const commandLine = vscode.Uri.joinPath(extension, 'dist', 'cli.js').fsPath;

  function taskFor(definition: vscode.TaskDefinition, scope: vscode.Task['scope']): vscode.Task | undefined {
    const { data } = definitionSchema.safeParse(definition);
    if (!data) return undefined;
    const { program, output, args } = data;
    const execution = new vscode.ProcessExecution(
      process.execPath,
      [commandLine, 'asm', program, ...(output === undefined ? [] : ['-o', output]), ...args],
      { env: { ELECTRON_RUN_AS_NODE: '1' } },
    );
    const task = new vscode.Task(
      definition,
      scope ?? vscode.TaskScope.Workspace,
      `build ${program}`,
      TASK_TYPE,
      execution,
      '$wyvern',
    );
    task.group = vscode.TaskGroup.Build;
    return task;
  }

  return vscode.tasks.registerTaskProvider(TASK_TYPE, {
    provideTasks: () =>
      openPrograms().flatMap(({ program, folder }) => taskFor({ type: TASK_TYPE, program }, folder) ?? []),
    resolveTask: ({ definition, scope }) => taskFor(definition, scope),
  });
}

/** The main source of each file in sight, from its workspace folder. */
function openPrograms(): { program: string; folder: vscode.WorkspaceFolder }[] {
  const folders = new Map<string, vscode.WorkspaceFolder>();
  for (const { document } of vscode.window.visibleTextEditors) {
    const folder = vscode.workspace.getWorkspaceFolder(document.uri);
    if (!folder || !isSource(document)) continue;
    const includers = programsIncluding(document.fileName, [folder.uri.fsPath], nodeFiles).map(nativePath);
    for (const path of includers.length > 0 ? includers : [document.fileName]) folders.set(path, folder);
  }
  return [...folders].map(([path, folder]) => ({
    program: relative(folder.uri.fsPath, path).replaceAll('\\', '/'),
    folder,
  }));
}
