/** The build task: `wyvern asm` with the settings that F5 would use. */
import { isDeepStrictEqual } from 'node:util';
import * as vscode from 'vscode';
import { z } from 'zod';
import { nodeFiles } from '../../host/node/node-files';
import { nodeSurroundings } from '../../host/node/surroundings';
import { nativePath, relative, resolve } from '../../host/paths';
import { buildSettingsOf } from '../../project/configurations/configurations';
import { fileVariables, substitute, workspaceVariables } from '../../project/configurations/variables';
import { programsIncluding } from '../../project/search/programs-including';
import type { Settings } from '../../project/settings';
import { isSource } from '../language/languages';
import { folderOf, type LaunchConfigurations, workspaceFolders } from '../launch-configurations';
import { BuildTerminal, type CommandLine } from './build-terminal';

const TASK_TYPE = 'wyvern';
const definitionSchema = z.object({
  program: z.string(),
  output: z.string().optional(),
  args: z.array(z.string()).default([]),
});

const taskSchema = definitionSchema.extend({ type: z.string() });
const cwdSchema = z.object({ options: z.object({ cwd: z.string() }) });

type Definition = z.infer<typeof definitionSchema>;

export function registerBuildTask(
  extension: vscode.Uri,
  configurations: LaunchConfigurations,
): vscode.Disposable {
  const script = vscode.Uri.joinPath(extension, 'dist', 'cli.js').fsPath;

  /** The task's own options win: the last of most counts, but the first folder is searched first. */
  function commandLine({ program, output, args }: Definition, folder: string): CommandLine {
    const settings = buildSettingsOf(configurations.toBuild(resolve(folder, program)));
    const includes = (settings.includePaths ?? []).flatMap((path) => ['-I', nativePath(path)]);
    return {
      folder,
      args: [
        'asm',
        program,
        ...(output === undefined ? [] : ['-o', output]),
        ...optionsFor(settings),
        ...args,
        ...includes,
      ],
    };
  }

  function taskFor(definition: vscode.TaskDefinition, scope: vscode.Task['scope']): vscode.Task | undefined {
    const { data } = definitionSchema.safeParse(definition);
    if (!data) return undefined;
    const folder = typeof scope === 'object' ? scope : vscode.workspace.workspaceFolders?.at(0);
    // VS Code puts the variables into the definition that it passes.
    const execution = new vscode.CustomExecution((resolved) =>
      Promise.resolve(
        new BuildTerminal(script, () =>
          commandLine(definitionSchema.parse(resolved), workingFolder(data, folder)),
        ),
      ),
    );
    const task = new vscode.Task(
      definition,
      scope ?? vscode.TaskScope.Workspace,
      `build ${data.program}`,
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

function optionsFor({ dialect, defines = {}, pragmas = [] }: Settings): string[] {
  return [
    ...(dialect ? ['--dialect', dialect] : []),
    ...Object.entries(defines).flatMap(([name, value]) => ['-D', `${name}=${value}`]),
    ...pragmas.flatMap((name) => ['--pragma', name]),
  ];
}

/** VS Code gives a task's `options.cwd` only to a process, so it is looked up in tasks.json. */
function workingFolder(definition: Definition, scope: vscode.WorkspaceFolder | undefined): string {
  const file = vscode.workspace.getConfiguration('tasks', scope);
  const task = file
    .get<unknown[]>('tasks', [])
    .find((each) => isDeepStrictEqual(taskSchema.safeParse(each).data, { ...definition, type: TASK_TYPE }));
  const { system } = nodeSurroundings;
  // Each of these overrules those after it.
  const levels = [
    z.record(z.string(), z.unknown()).safeParse(task).data?.[system],
    task,
    file.get(system),
    { options: file.get('options') },
  ];
  const cwd = levels.flatMap((level) => cwdSchema.safeParse(level).data?.options.cwd ?? []).at(0);
  const folder = scope && folderOf(scope);
  const open = vscode.window.activeTextEditor?.document.fileName;
  const folders = workspaceFolders();
  const expanded = substitute(cwd ?? '.', workspaceVariables(folders, folder, nodeSurroundings));
  return resolve(
    folder?.path ?? nodeSurroundings.home,
    open === undefined ? expanded : substitute(expanded, fileVariables(open, folders, folder)),
  );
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
    program: relative(folder.uri.fsPath, path),
    folder,
  }));
}
