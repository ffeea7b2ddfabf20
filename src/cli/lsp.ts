import type { Command } from 'commander';
import { examples } from './help-examples';

export function addLspCommand(wyvern: Command): void {
  wyvern
    .command('lsp')
    .description('serve the Language Server Protocol on standard input and output')
    .option('--stdio', 'changes nothing; editors pass it')
    .option('--clientProcessId <id>', 'exit when this process has ended')
    .addHelpText('after', examples({ 'lsp --stdio': "as an editor's language server for 6809 sources" }))
    .action(async () => (await import('./servers.js')).serveLsp());
}
