import type { RegisterView } from '../../chips/register-view';
import { EVERY_INSTRUCTION } from '../../machine/run-loop';
import { DataWatch } from '../breakpoints/data-watch';
import { writeTarget } from '../breakpoints/register-targets';
import type { Debugger } from '../debugger';
import { lastWrite, type Write } from '../history/last-write';
import type { Player } from '../history/player';
import { type RegisterPath, registerAt } from './chips';

export interface RegisterWrite extends Write {
  /** The value that it left, where an edit, a reset or the like has changed that since. */
  left?: number;
}

/** Finds the instruction at which a breakpoint on writes to a register would last have stopped. */
export class RegisterWriters {
  private spare?: Player;

  constructor(private readonly session: Debugger) {}

  /** A field goes by its register. Throws InputError for what no program can write. */
  *search(path: RegisterPath): Generator<void, RegisterWrite | undefined> {
    const { player, sources } = this.session;
    const spare = (this.spare ??= player.spare());
    const { machine } = spare;
    const find = (): ReturnType<typeof registerAt> => registerAt(path, { machine, sources });
    const target = writeTarget(path.join(' '), find(), machine);
    const now = registerAt(path, this.session).register;
    const write = yield* lastWrite(spare, sources, player.machine.cycles, (wrote) => {
      const watcher = new DataWatch(machine);
      watcher.set([{ ...target, access: 'write' }]);
      return {
        watcher,
        traps: watcher.watchesCpu ? EVERY_INSTRUCTION : undefined,
        atTrap: () => {
          watcher.beforeInstruction();
          return undefined;
        },
        justStopped: () => {
          if (watcher.take().length) wrote();
        },
      };
    });
    // PC moves on by itself.
    if (!write || now.name === 'PC') return write;
    spare.seek({ cycles: write.cycles });
    // Not through the player, which would go on to replay an edit made just after.
    machine.run({ cycles: write.cycles + 1 });
    const left = written(find().register);
    return left === written(now) ? write : { ...write, left };
  }
}

/** Without what the chip itself changes: a port's inputs, and flags that are read-only. */
function written({ value, stored, namedBits = [] }: RegisterView): number {
  return stored ?? namedBits.reduce((kept, { bit, fixed }) => (fixed ? kept & ~(1 << bit) : kept), value);
}
