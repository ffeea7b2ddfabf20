import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { InputError } from '../base/input-error';
import { addAsmCommand } from './asm';
import { addDapCommand } from './dap';
import { addDisCommand } from './dis';
import { ExitStatus } from './exit-status';
import { addLspCommand } from './lsp';
import { addRunCommand } from './run';
import { addTestCommand } from './test';
import { addTestWorkerCommand } from './test-worker';

const wyvern = new Command('wyvern')
  .description('Assemble, run and debug 6809 programs for the Dragon 32/64 and Tandy CoCo.')
  .version(version)
  .showHelpAfterError('(add --help to see how it is used)')
  .exitOverride();

addAsmCommand(wyvern);
addRunCommand(wyvern);
addDisCommand(wyvern);
addTestCommand(wyvern);
addTestWorkerCommand(wyvern);
addDapCommand(wyvern);
addLspCommand(wyvern);

wyvern.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? ExitStatus.Done : ExitStatus.WrongUsage;
  } else if (error instanceof InputError) {
    console.error(`wyvern: error: ${error.message}`);
    process.exitCode = ExitStatus.InputAtFault;
  } else {
    throw error;
  }
});
