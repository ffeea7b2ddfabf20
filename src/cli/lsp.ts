import type { Command } from 'commander';

export function addLspCommand(wyvern: Command): void {
  wyvern
    .command('lsp')
    .description('serve the Language Server Protocol on standard input and output')
    .option('--stdio', 'changes nothing; editors pass it')
    .option('--clientProcessId <id>', 'exit when this process has ended')
    .action(async () => (await import('./servers.js')).serveLsp());
}
