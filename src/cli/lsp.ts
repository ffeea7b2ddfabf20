import type { Command } from 'commander';
import { createConnection } from 'vscode-languageserver/node';
import { serve } from '../language/server';
import { nodeFiles } from './node-files';

export function addLspCommand(wyvern: Command): void {
  wyvern
    .command('lsp')
    .description('serve the Language Server Protocol on standard input and output')
    .option('--stdio', 'changes nothing; editors pass it')
    .option('--clientProcessId <id>', 'exit when this process has ended')
    .action(() => serve(createConnection(process.stdin, process.stdout), nodeFiles));
}
