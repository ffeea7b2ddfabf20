import type { Command } from 'commander';
import { WyvernSession } from '../dap/session';
import { nodeFiles } from './node-files';
import { writeOutput } from './write-output';

export function addDapCommand(wyvern: Command): void {
  wyvern
    .command('dap')
    .description('serve the Debug Adapter Protocol on standard input and output')
    .action(() => {
      const session = new WyvernSession({ files: nodeFiles, writeFile: writeOutput });
      const end = (): void => {
        session.dispose();
        process.stdin.destroy();
      };
      session.on('disconnected', end);
      process.stdin.on('end', end);
      // Otherwise the library would exit before the last response has been written.
      session.setRunAsServer(true);
      session.start(process.stdin, process.stdout);
    });
}
