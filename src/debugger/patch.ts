/** Putting an edited source into the program that is running. */
import type { Assembly } from '../assembler/assembly';
import { hex16 } from '../base/hex';
import { loadedBytes, type ProgramImage } from '../formats/program-image';
import type { Build } from '../project/build';
import type { Debugger } from './debugger';
import { SourceMap } from './source/source-map';

/** How many bytes were changed, or why none could be. */
export type PatchResult = { patched: number } | { needsRestart: string };

const MACHINE_SETTINGS = ['machine', 'tv', 'boards', 'rom', 'cartridge', 'tape', 'samMode7'] as const;

/** Only bytes that the edit changed are written, so variables keep the values that they have come to. */
export function patch(session: Debugger, edited: Build): PatchResult {
  const { launch, machine } = session;
  const { assembly: before, image: oldImage, settings } = launch.build;
  const { assembly: after, image } = edited;
  if (launch.build.savedState)
    return { needsRestart: 'the machine came from a saved state, which has the old program' };
  if (!before || !oldImage || !after || !image)
    return { needsRestart: 'the program was not launched from its source' };

  const map = new SourceMap(after, launch.files);
  const changes = changedBytes(oldImage, image);
  const setting = MACHINE_SETTINGS.find(
    (name) => JSON.stringify(settings[name]) !== JSON.stringify(edited.settings[name]),
  );
  const unreachable = changes.find(
    ([address]) => !machine.mainboard.bus.isRam(address) || !map.placementAt(address),
  );
  const needsRestart =
    (setting && `the setting "${setting}" has changed`) ??
    movedLabel(before, after) ??
    (unreachable && `the bytes loaded at ${hex16(unreachable[0])} are in ROM, or run somewhere else`) ??
    splitInstruction(session, map);
  if (needsRestart) return { needsRestart };

  if (changes.length) session.edit(() => changes.forEach(([address, byte]) => machine.poke(address, byte)));
  launch.build = edited;
  session.sources.program = map;
  session.tripwires.breakpoints.clear();
  session.tripwires.readAssertionsAgain();
  return { patched: changes.length };
}

function changedBytes(before: ProgramImage, after: ProgramImage): [number, number][] {
  const [old, edited] = [before, after].map(loadedBytes);
  return [...edited.entries()].filter(([address, byte]) => byte >= 0 && byte !== old[address]);
}

function movedLabel(before: Assembly, after: Assembly): string | undefined {
  const [old, edited] = [before, after].map(({ symbols }) => {
    const addresses = new Map<string, Set<number>>();
    for (const { kind, name, value } of symbols)
      if (kind === 'label') addresses.set(name, (addresses.get(name) ?? new Set()).add(value));
    return addresses;
  });
  for (const [name, addresses] of old) {
    // A local label's name may be used again, or once less, without any of them moving.
    const now = edited.get(name) ?? addresses;
    const [fewer, more] = now.size < addresses.size ? [now, addresses] : [addresses, now];
    if ([...fewer].some((address) => !more.has(address))) return `the label ${name} has moved`;
  }
  return undefined;
}

/** Between two labels, instructions can still shift under PC or a return address. */
function splitInstruction({ machine, callStack, sources }: Debugger, edited: SourceMap): string | undefined {
  const startsInstruction = (map: SourceMap, address: number): boolean =>
    map.placementAt(address)?.address === address;
  const inUse = [machine.cpu.pc, ...Array.from(callStack.frames(), ({ returnAddress }) => returnAddress)];
  const split = inUse.find(
    (address) => startsInstruction(sources.program, address) && !startsInstruction(edited, address),
  );
  return split === undefined
    ? undefined
    : `the instruction at ${sources.whereIs(split)}, which is about to run, has moved`;
}
