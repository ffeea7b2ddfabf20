import { counted } from '../../base/counted';
import { InputError } from '../../base/input-error';
import type { InputEvent } from '../../machine/input';
import type { Debugger } from '../debugger';
import type { TimedInput } from '../history/journal';
import { frameTime } from './frame-time';

export interface Cue {
  time: number;
  input: InputEvent;
}

/** A session's input since its launch, around the moment on show. Times are as `frameTime` gives them. */
export interface Recording {
  time: number;
  past: Cue[];
  future: Cue[];
  /** Of the history. */
  end: number;
  /** How many times the user had changed memory or a register, which is not recorded. */
  edits: number;
}

export function notesOn({ edits }: Recording): string[] {
  return edits ? [`It leaves out the ${counted(edits, 'edit')} that you made to memory or registers.`] : [];
}

/** Throws InputError if the session did not begin at its program's start. */
export function recordingOf({ launch, machine, player }: Debugger): Recording {
  if (launch.build.savedState) {
    throw new InputError(
      'the machine came from a saved state, which has the old program and not the input that led to it; launch the source instead',
    );
  }
  const cue = ({ ticks, input }: TimedInput): Cue => ({ time: frameTime(launch, ticks), input });
  const { before, after, edits } = player.journalled();
  const time = frameTime(launch);
  return {
    time,
    past: before.map(cue),
    future: [...after, ...player.planned].map(cue),
    end: time + player.history.end.frames - machine.frames,
    edits,
  };
}
