/** Where a session is, in terms that still hold once its program has been built again. */
import { Activity } from '../../chips/mc6809/mc6809';
import { stackTrace } from '../calls/stack-trace';
import type { Debugger } from '../debugger';
import { macroCalls } from '../source/source-map';
import type { Stop } from '../stop';
import { frameTime, ticksAt } from './frame-time';
import { Passes } from './passes';
import { recordingOf, type Recording } from './recording';
import type { ShownLine } from '../source/same-line';
import { lastPass, type Pass, REACH_FRAMES } from './same-pass';

/** The instruction that a stop shows. */
export interface Halt {
  /** A number is an address in the ROM. */
  line: ShownLine | number;
  pass: Pass;
  /** It has run: it is at fault, or the CPU waits in it. */
  ran: boolean;
}

export interface Destination extends Recording {
  /** Absent if it was running. */
  stop?: Stop;
  /** Absent if the stop is known by its time alone. */
  halt?: Halt;
  /** The program had returned, and the user had gone on from there. */
  afterReturn: boolean;
}

const NOT_AT_A_LINE: readonly Stop['kind'][] = ['entry', 'startOfHistory', 'frame', 'returned'];

export function destinationOf(session: Debugger): Destination {
  const { stop, machine, tripwires } = session;
  const recording = recordingOf(session);
  const halt = stop && !NOT_AT_A_LINE.includes(stop.kind) ? haltOf(session, recording) : undefined;
  return { ...recording, stop, halt, afterReturn: tripwires.returnedAt < machine.cycles };
}

/** The passes before a reset are those of another run of the program. */
export function countsFrom({ time, past }: Recording): number {
  const reset = past.findLast(({ input }) => input.kind === 'reset');
  return Math.max(Math.floor(time) - REACH_FRAMES, reset?.time ?? -Infinity);
}

function haltOf(session: Debugger, recording: Recording): Halt | undefined {
  const { machine, player, launch, sources, stop } = session;
  const [{ address, placement, inRom }] = stackTrace(session);
  const spot = inRom ? address : placement;
  if (spot === undefined) return undefined;
  const ran = (stop !== undefined && 'address' in stop) || machine.cpu.activity !== Activity.Running;

  const { history } = player;
  const wantedFrom = countsFrom(recording);
  const spare = player.spare();
  spare.jumpTo(history.latest(({ frames }) => frames - launch.start.frames < wantedFrom));
  while (spare.advance({ ticks: ticksAt(launch, wantedFrom), cycles: machine.cycles }));
  const from =
    spare.machine.cycles === launch.start.cycles ? -Infinity : frameTime(launch, spare.machine.clock.ticks);
  const traps = new Uint8Array(0x10000);
  const passes = new Passes(spot, sources.on(spare), launch, traps);
  const confirm = (): boolean => {
    passes.look();
    return false;
  };
  while (spare.advance({ cycles: machine.cycles, traps, confirm }));

  const times = ran ? passes.times : [...passes.times, recording.time];
  if (times.length === 0) return undefined;
  const line =
    typeof spot === 'number'
      ? spot
      : {
          map: sources.program,
          placement: spot,
          macroDepth: ran ? macroCalls(spot).length : session.macroDepth,
        };
  return { line, pass: lastPass(times, from), ran };
}
