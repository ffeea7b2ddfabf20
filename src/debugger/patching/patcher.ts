import type { Build } from '../../project/build';
import { usesExtensions } from '../../project/running/extension-lines';
import type { Debugger } from '../debugger';
import { type Edition, SourceMap } from '../source/source-map';
import { changesBetween } from './changed-bytes';
import { obstacleTo } from './obstacles';

/** How many bytes were changed, or why none could be. */
export type PatchResult = { patched: number } | { needsRestart: string };

const MACHINE_SETTINGS = ['machine', 'tv', 'boards', 'rom', 'cartridge', 'tape', 'samMode7'] as const;

/** Puts an edited source into the program that is running. Variables keep the values that they have come to. */
export class Patcher {
  private latest: Edition;
  /** 0 unless old code is running. */
  private cyclesToRetry = 0;

  constructor(
    private readonly session: Pick<
      Debugger,
      'launch' | 'machine' | 'player' | 'callStack' | 'sources' | 'tripwires' | 'log' | 'edit'
    >,
  ) {
    this.latest = session.sources.launched;
  }

  apply(edited: Build): PatchResult {
    const { launch, machine, sources, tripwires } = this.session;
    if (launch.build.savedState)
      return { needsRestart: 'the machine came from a saved state, which has the old program' };
    if (!launch.build.assembly || !edited.assembly || !edited.image)
      return { needsRestart: 'the program was not launched from its source' };
    const setting = MACHINE_SETTINGS.find(
      (name) => JSON.stringify(launch.build.settings[name]) !== JSON.stringify(edited.settings[name]),
    );
    if (setting) return { needsRestart: `the setting "${setting}" has changed` };
    if (usesExtensions(edited.assembly) && !machine.config.emulatorExtensions)
      return { needsRestart: 'the program had no BREAK or LOG when it was launched' };

    const map = new SourceMap(edited.assembly, launch.files);
    const result = this.write(sources.loaded, { map });
    if ('needsRestart' in result) return result;
    launch.build = edited;
    sources.program = map;
    tripwires.breakpoints.clear();
    tripwires.readAssertionsAgain();
    return result;
  }

  /**
   * To be called while going forwards. From before a patch, it makes the patch again, and so a new future.
   * Where it cannot, it gives the cycle at which to try again: soon at first, since PC is the usual obstacle.
   */
  catchUp(): number {
    const { latest, session } = this;
    const { machine, sources } = session;
    const result = sources.loaded === latest ? undefined : this.write(sources.loaded, latest);
    if (!result || 'patched' in result) {
      this.cyclesToRetry = 0;
      return Infinity;
    }
    if (this.cyclesToRetry === 0)
      session.log.add(
        () =>
          `This is the code from before the last save, which cannot be patched in here: ${result.needsRestart}.`,
      );
    this.cyclesToRetry = Math.min(Math.ceil(1.5 * this.cyclesToRetry + 1), machine.cyclesPerFrame);
    return machine.cycles + this.cyclesToRetry;
  }

  private write(loaded: Edition, edited: Edition): PatchResult {
    const { session } = this;
    const { machine, player } = session;
    const { count, writes } = changesBetween(loaded.map, edited.map);
    const patch = { old: loaded.map, edited: edited.map, addresses: [...writes.keys()] };
    const needsRestart = obstacleTo(patch, machine, session.callStack);
    if (needsRestart) return { needsRestart };

    if (count === 0 && loaded === this.latest) {
      // With no byte changed the future still holds, and the history's snapshots serve for the new text.
      Object.assign(loaded, edited);
    } else {
      const toCome = [...player.journalled().after, ...player.planned];
      session.edit(() => {
        for (const [address, byte] of writes) machine.poke(address, byte);
        player.patchedTo = this.latest = edited;
      });
      player.plan(toCome);
    }
    return { patched: count };
  }
}
