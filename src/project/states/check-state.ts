/** A saved state's checksum shows only that it is as it was written. This shows that a machine can run from it. */
import * as z from 'zod';
import { CrtcDisplay, type CrtcDisplayState } from '../../boards/crtc/crtc-display';
import { Activity } from '../../chips/mc6809/mc6809';
import { FieldLine, LineTick, ACTIVE_SLOTS, CELL_ROWS } from '../../chips/mc6847/timing';
import { LONGEST_CYCLE_TICKS } from '../../chips/mc6883/mc6883';
import type { SavedState } from '../../formats/saved-state';
import { KEYS } from '../../machine/keyboard/keys';
import type { Machine, MachineState } from '../../machine/machine';

/** Over two years, and far enough below 2^53 that sums of times stay exact. */
const LATEST = 2 ** 50;
/** More than any board's character has. */
const MOST_DOTS_AHEAD = 64;

const whole = (least: number, most: number): z.ZodType => z.int().min(least).max(most);
const named = (names: string, schema: z.ZodType): [string, z.ZodType][] =>
  names.split(' ').map((name) => [name, schema]);

const word = whole(0, 0xffff);
const keys = z.array(z.enum(KEYS)).max(2 * KEYS.length);

/** By the end of a value's path. Any other number is of 16 bits. */
const VALUES = new Map([
  ...named('cycles lineStart frames framesScanned travelled recordedEdges dotsScanned', whole(0, LATEST)),
  ...named('assertedAt releasedAt motorSince printer.start', whole(-1, LATEST)),
  ...named('cpu.a cpu.b cpu.dp cpu.cc busData output direction control command', whole(0, 0xff)),
  ...named('column latch mode colourSelect paletteMask borderColour modeControl pages', whole(0, 0xff)),
  ...named('selected raster adjustLine field pins', whole(0, 31)),
  ...named('right.x right.y left.x left.y', whole(0, 63)),
  ...named('patience', whole(-0xff, 0xff)),
  ...named('drift', whole(-LATEST, LATEST)),
  ...named('lastCycleTicks', whole(1, LONGEST_CYCLE_TICKS)),
  ...named('activity', z.enum(Activity)),
  ...named('vdg.line', whole(0, FieldLine.End - 1)),
  ...named('vdg.tick', whole(0, LineTick.End)),
  ...named('vdg.row', whole(0, CELL_ROWS - 1)),
  ...named('fetched', z.array(word).max(ACTIVE_SLOTS)),
  ...named('held', keys),
  ...named('chords', z.array(z.object({ keys, typed: z.boolean() })).min(1)),
]);

/** The path to the first part of a state that is wrong. `machine` is new, of the state's config, and is left part restored. */
export function firstFault(state: SavedState, machine: Machine): string | undefined {
  return firstMismatch(machine.save(), state.machine, ['machine']) ?? firstWrongTime(state, machine);
}

function firstMismatch(model: unknown, value: unknown, path: string[]): string | undefined {
  const unless = (right: boolean): string | undefined => (right ? undefined : path.join('.'));
  const schema =
    VALUES.get(path.slice(-2).join('.')) ??
    VALUES.get(path[path.length - 1]) ??
    (typeof model === 'number' ? word : undefined);
  if (schema) return unless(schema.safeParse(value).success);
  if (typeof model !== 'object' || model === null) return unless(typeof value === typeof model);
  if (model instanceof Uint8Array)
    return unless(value instanceof Uint8Array && value.length === model.length);
  if (typeof value !== 'object' || value === null || Array.isArray(value) !== Array.isArray(model))
    return unless(false);
  const extra = Object.keys(value).find((key) => !Object.hasOwn(model, key));
  if (extra !== undefined) return [...path, extra].join('.');
  for (const [key, part] of Object.entries(model)) {
    const mismatch = firstMismatch(part, (value as Record<string, unknown>)[key], [...path, key]);
    if (mismatch) return mismatch;
  }
  return undefined;
}

/** Devices catch up with the clock, so one that is far behind it would never finish. */
function firstWrongTime(
  { machine: saved, recordedTape, start }: SavedState,
  machine: Machine,
): string | undefined {
  const { clock, mainboard, boards } = saved as MachineState;
  const { video, peripherals, irq, firq } = mainboard;
  const { line: firstLine, linesPerFrame } = machine.mainboard.video;
  machine.clock.restore(clock);
  const { ticks } = machine.clock;
  const lines = Math.floor(ticks / LineTick.End);
  const { tape, printer } = peripherals;

  const checks = {
    clock: ticks >= clock.cycles && ticks <= Math.min(LATEST, clock.cycles * LONGEST_CYCLE_TICKS),
    "beam's time": video.lineStart === lines * LineTick.End,
    "beam's line": video.line === (firstLine + lines) % linesPerFrame,
    'count of frames': video.frames === Math.floor(lines / linesPerFrame),
    "interrupts' time": [irq, firq].every(
      ({ assertedAt, releasedAt }) => Math.max(assertedAt, releasedAt) <= ticks + LineTick.End,
    ),
    "printer's time": printer.start <= ticks,
    "tape's time": Math.max(tape.travelled, tape.motorSince) <= ticks,
    'recorded tape':
      tape.recordedEdges === recordedTape.length &&
      recordedTape.every((edge, index) => edge >= (recordedTape[index - 1] ?? 0) && edge <= machine.seconds),
    start:
      start.cycles >= 0 && start.cycles <= clock.cycles && start.frames >= 0 && start.frames <= video.frames,
    "boards' time": machine.boards.every(({ display }, index) => {
      if (!(display instanceof CrtcDisplay)) return true;
      display.restore((boards[index] as { display: CrtcDisplayState }).display);
      const ahead = display.sweep.dotsAhead();
      return ahead >= 0 && ahead < MOST_DOTS_AHEAD;
    }),
  };
  return Object.entries(checks).find(([, right]) => !right)?.[0];
}
