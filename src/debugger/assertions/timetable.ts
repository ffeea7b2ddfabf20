/** `; @at FRAME ...`: what a test does at a time, whatever code is running then. */
import { InputError } from '../../base/input-error';
import { SLOW_CYCLE_TICKS } from '../../chips/mc6883/mc6883';
import type { InputEvent } from '../../machine/input';
import type { Launch } from '../../project/launch';
import type { EvaluationScope } from '../expressions/evaluate';
import { ticksAt } from '../replay/frame-time';
import type { Check } from './check';
import type { Comment } from './comments';
import { compileCheck } from './compile-check';
import { DIRECTIVES } from './directives';

export interface Assertion {
  comment: Comment;
  check: Check;
}

export interface Timed {
  kind: 'at';
  /** Since power-on. */
  ticks: number;
  action: InputEvent | ({ kind: 'assert' } & Assertion) | { kind: 'end' };
}

/** Everything that has come to its time. Input is to be given first. */
export interface Due {
  inputs: InputEvent[];
  assertions: Assertion[];
  ends: boolean;
}

const TIMED = /^(\d{1,7})(?:\+(\d{1,5}))?\s+@?([a-z]+)\s*(.*)$/i;

/** Throws InputError if it is malformed. */
export function parseTimed(comment: Comment, scope: EvaluationScope, launch: Launch): Timed {
  const match = TIMED.exec(comment.text);
  if (!match) throw new InputError('expected a frame and what to do then, as in "@at 50 hold SPACE"');
  const [, frame, cycle = '0', word, text] = match;
  const ticks = ticksAt(launch, Number(frame)) + Number(cycle) * SLOW_CYCLE_TICKS;
  const verb = word.toLowerCase();
  if (verb === 'end' && !text) return { kind: 'at', ticks, action: { kind: 'end' } };
  if (verb === 'assert') {
    const own = { ...comment, text };
    return {
      kind: 'at',
      ticks,
      action: { kind: 'assert', comment: own, check: compileCheck(own, scope, launch.files) },
    };
  }
  const action = DIRECTIVES[`@${verb}`]?.(text, scope);
  if (!action || action.kind === 'limit')
    throw new InputError('after the frame comes type, hold, release, joystick, reset, assert or end');
  return { kind: 'at', ticks, action };
}

/** The timed directives that execution has passed. Each acts once. */
export class Timetable {
  private readonly known = new Set<Timed>();
  /** The soonest first. */
  private entries: Timed[] = [];
  /** For each of the first entries, the tick at which it was taken. */
  private readonly takenAt: number[] = [];

  get nextTicks(): number {
    return this.entries.at(this.takenAt.length)?.ticks ?? Infinity;
  }

  add(directives: readonly Timed[]): void {
    const added = directives.filter((each) => !this.known.has(each));
    if (added.length === 0) return;
    for (const each of added) this.known.add(each);
    const waiting = [...this.entries.splice(this.takenAt.length), ...added];
    this.entries = [...this.entries, ...waiting.sort((a, b) => a.ticks - b.ticks)];
  }

  /** What was taken after this tick, in a future that has since been dropped, is waiting again. */
  goBackTo(ticks: number): void {
    while ((this.takenAt.at(-1) ?? 0) > ticks) this.takenAt.pop();
  }

  take(ticks: number): Due {
    const due: Due = { inputs: [], assertions: [], ends: false };
    while (this.takenAt.length < this.entries.length && this.nextTicks <= ticks && !due.ends) {
      const { action } = this.entries[this.takenAt.push(ticks) - 1];
      if (action.kind === 'end') due.ends = true;
      else if (action.kind === 'assert') due.assertions.push(action);
      else due.inputs.push(action);
    }
    return due;
  }
}
