import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { InputError } from '../base/input-error';
import { addAsmCommand } from './asm';
import { addDapCommand } from './dap';
import { addDisCommand } from './dis';
import { ExitStatus } from './exit-status';
import { examples } from './help-examples';
import { addLspCommand } from './lsp';
import { addRunCommand } from './run';
import { endQuietlyOnClosedPipe, printError } from './terminal';
import { addTestCommand } from './test';
import { addTestWorkerCommand } from './test-worker';

const wyvern = new Command('wyvern')
  .description('Assemble, run and debug 6809 programs for the Dragon 32/64 and Tandy CoCo.')
  .version(version)
  .addHelpText(
    'after',
    examples({
      'asm game.asm -o game.cas': 'make a tape',
      'run game.asm --screenshot game.png': 'see it after ten seconds',
      'help run': "list a command's options",
    }),
  )
  .addHelpText(
    'after',
    '\nExit status: 0 done, 1 the input or the program is at fault, 2 wrong usage.\nNumbers may be 31, 0x1F or $1F; quote a $ from the shell.',
  )
  .showHelpAfterError('(add --help to see how it is used)')
  .exitOverride();

addAsmCommand(wyvern);
addRunCommand(wyvern);
addDisCommand(wyvern);
addTestCommand(wyvern);
addTestWorkerCommand(wyvern);
addDapCommand(wyvern);
addLspCommand(wyvern);

endQuietlyOnClosedPipe();
// Under Electron, as in desktop VS Code, commander would take the script's path for a command.
wyvern.parseAsync(process.argv, { from: 'node' }).catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? ExitStatus.Done : ExitStatus.WrongUsage;
  } else if (error instanceof InputError) {
    printError(`wyvern: error: ${error.message}`);
    process.exitCode = ExitStatus.InputAtFault;
  } else {
    throw error;
  }
});
