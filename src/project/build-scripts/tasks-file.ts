/** Reads the commands of VS Code's tasks.json. */
import JSON5 from 'json5';
import * as z from 'zod';
import { basename, resolve } from '../../host/paths';
import { fileVariables, workspaceVariables } from '../configurations/variables';
import { type Command, splitCommands, UNKNOWN } from './command';

const word = z.union([z.string(), z.object({ value: z.string() }).transform(({ value }) => value)]);
const invocation = z.object({
  command: word.optional(),
  args: z.array(word).optional(),
  options: z.object({ cwd: z.string().optional() }).optional(),
});
const task = invocation.extend({
  windows: invocation.optional(),
  linux: invocation.optional(),
  osx: invocation.optional(),
});
const tasksFile = z.object({ tasks: z.array(task.catch({})) });

/** `source` is taken as the file open in the editor. A file that is not valid has no commands. */
export function readTasksFile(text: string, workspace: string, source: string): Command[] {
  const folders = [{ name: basename(workspace), path: workspace }];
  const ofFile = fileVariables(source, folders, undefined);
  const ofWorkspace = workspaceVariables(folders, undefined, { system: 'linux', environment: {} });
  const valueOf = (name: string): string | undefined =>
    name.startsWith('env:') ? undefined : (ofFile(name) ?? ofWorkspace(name));
  // A setting such as ${config:lwasm.path} is known only by its name.
  const expand = (value: string): string =>
    value.replace(
      /\$\{([^}]*)\}/g,
      (_, name: string) => valueOf(name) ?? /lwasm|asm6809/.exec(name)?.[0] ?? UNKNOWN,
    );

  return parseTasks(text)
    .flatMap((each) => [
      each,
      ...[each.linux, each.osx, each.windows].flatMap((own) => (own ? { ...each, ...own } : [])),
    ])
    .flatMap(({ command = '', args = [], options }) => {
      const folder = resolve(workspace, expand(options?.cwd ?? '.'));
      const line = [
        command,
        ...args.map((argument) => (/^\S*$|["']|^-\S+ /.test(argument) ? argument : `"${argument}"`)),
      ];
      return splitCommands(line.join(' ')).map((words) => ({ words: words.map(expand), folder }));
    });
}

function parseTasks(text: string): z.infer<typeof task>[] {
  try {
    return tasksFile.safeParse(JSON5.parse(text)).data?.tasks ?? [];
  } catch (error) {
    if (error instanceof SyntaxError) return [];
    throw error;
  }
}
