import { EVERY_INSTRUCTION } from '../../machine/run-loop';
import { DataWatch } from '../breakpoints/data-watch';
import { writeTarget } from '../breakpoints/register-targets';
import type { Debugger } from '../debugger';
import { lastWrite, type Write } from '../history/last-write';
import type { Player } from '../history/player';
import { type RegisterPath, registerAt } from './chips';

/** Finds the instruction at which a breakpoint on writes to a register would last have stopped. */
export class RegisterWriters {
  private spare?: Player;

  constructor(private readonly session: Debugger) {}

  /** A field goes by its register. Throws InputError for what no program can write. */
  search(path: RegisterPath): Generator<void, Write | undefined> {
    const { player, sources } = this.session;
    const spare = (this.spare ??= player.spare());
    const { machine } = spare;
    const target = writeTarget(path.join(' '), registerAt(path, { machine, sources }), machine);
    return lastWrite(spare, sources, player.machine.cycles, (wrote) => {
      const watcher = new DataWatch(machine);
      watcher.set([{ ...target, access: 'write' }]);
      return {
        watcher,
        traps: watcher.watchesCpu ? EVERY_INSTRUCTION : undefined,
        atTrap: () => {
          watcher.beforeInstruction();
          return undefined;
        },
        afterInstruction: () => {
          if (watcher.take().length) wrote();
          return undefined;
        },
      };
    });
  }
}
