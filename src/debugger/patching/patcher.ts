import type { Build } from '../../project/build';
import type { Debugger } from '../debugger';
import { SourceMap } from '../source/source-map';
import { changesBetween, type Edition } from './changed-bytes';
import { obstacleTo } from './obstacles';

/** How many bytes were changed, or why none could be. */
export type PatchResult = { patched: number } | { needsRestart: string };

const MACHINE_SETTINGS = ['machine', 'tv', 'boards', 'rom', 'cartridge', 'tape', 'samMode7'] as const;

/** Puts an edited source into the program that is running. Variables keep the values that they have come to. */
export class Patcher {
  /** As launched, which is what memory holds wherever the history has no patch. */
  private readonly original?: Edition;
  private latest?: Edition;
  private lastObstacle?: string;

  constructor(
    private readonly session: Pick<
      Debugger,
      'launch' | 'machine' | 'player' | 'callStack' | 'sources' | 'tripwires' | 'log' | 'edit'
    >,
  ) {
    const { assembly, image } = session.launch.build;
    this.original = this.latest = assembly && image && { image, map: session.sources.program };
  }

  apply(edited: Build): PatchResult {
    const { launch, sources, tripwires } = this.session;
    const { loaded } = this;
    if (launch.build.savedState)
      return { needsRestart: 'the machine came from a saved state, which has the old program' };
    if (!loaded || !edited.assembly || !edited.image)
      return { needsRestart: 'the program was not launched from its source' };
    const setting = MACHINE_SETTINGS.find(
      (name) => JSON.stringify(launch.build.settings[name]) !== JSON.stringify(edited.settings[name]),
    );
    if (setting) return { needsRestart: `the setting "${setting}" has changed` };

    const map = new SourceMap(edited.assembly, launch.files);
    const result = this.write(loaded, { image: edited.image, map });
    if ('needsRestart' in result) return result;
    launch.build = edited;
    sources.program = map;
    tripwires.breakpoints.clear();
    tripwires.readAssertionsAgain();
    return result;
  }

  /** To be called before going forwards. From before a patch, it makes the patch again, and so a new future. */
  catchUp(): void {
    const { loaded, latest } = this;
    if (!loaded || !latest || loaded === latest) return;
    const result = this.write(loaded, latest);
    const obstacle = 'needsRestart' in result ? result.needsRestart : undefined;
    if (obstacle && obstacle !== this.lastObstacle)
      this.session.log.add(
        () => `This is the code from before the last save, which cannot be patched in here: ${obstacle}.`,
      );
    this.lastObstacle = obstacle;
  }

  private get loaded(): Edition | undefined {
    return this.session.player.patchedTo ?? this.original;
  }

  private write(loaded: Edition, edited: Edition): PatchResult {
    const { session } = this;
    const { machine, player } = session;
    const { count, writes } = changesBetween(loaded, edited);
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
