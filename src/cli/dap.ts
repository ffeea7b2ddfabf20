import type { Command } from 'commander';
import { examples } from './help-examples';

export function addDapCommand(wyvern: Command): void {
  wyvern
    .command('dap')
    .description('serve the Debug Adapter Protocol on standard input and output')
    .addHelpText(
      'after',
      examples({ dap: 'as an editor\'s debug adapter; launch takes "program" and "cwd"' }),
    )
    .action(async () => (await import('./servers.js')).serveDap());
}
