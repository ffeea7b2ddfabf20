import type { Model } from '../../machine/models';
import type { Template } from './templates/templates';

export const MAIN_SOURCE = 'main.asm';

const json = (value: object): string => `${JSON.stringify(value, undefined, 2)}\n`;

/** A new project's files, by path from its folder. */
export function projectFiles({ name, family }: Model, { source, output }: Template): Record<string, string> {
  const launch = {
    type: 'wyvern',
    request: 'launch',
    name: MAIN_SOURCE,
    program: `\${workspaceFolder}/${MAIN_SOURCE}`,
  };
  const task = {
    type: 'wyvern',
    label: 'Build',
    program: MAIN_SOURCE,
    output,
    problemMatcher: '$wyvern',
    group: { kind: 'build', isDefault: true },
  };
  return {
    [MAIN_SOURCE]: source.replace('{machine}', name).replace('{family}', family),
    '.vscode/launch.json': json({ version: '0.2.0', configurations: [launch] }),
    '.vscode/tasks.json': json({ version: '2.0.0', tasks: [task] }),
    '.gitignore': `${output}\n`,
  };
}
