import type { Command } from 'commander';

export function addDapCommand(wyvern: Command): void {
  wyvern
    .command('dap')
    .description('serve the Debug Adapter Protocol on standard input and output')
    .action(async () => (await import('./servers.js')).serveDap());
}
