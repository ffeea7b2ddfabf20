/** Says what is wrong with a return, in terms of the lines that did it. */
import { counted } from '../../base/counted';
import { groupBy } from '../../base/group-by';
import { Vector } from '../../chips/mc6809/pins';
import type { Frame } from '../calls/call-stack';
import type { Assembled } from './assembled';
import { quoted } from '../../isa/instruction-flow';
import type { Pushed, StackPath } from './stack-walk';

const MOST_PUSHES_NAMED = 3;

/** A call, an interrupt, or the program's own start, which has no `from`. */
export type Entry = Pick<Frame, 'target' | 'returnAddress' | 'slot' | 'vector'> & { from?: number };

/** To follow "does not return". */
export function expectedReturn(assembled: Assembled, { vector, from }: Entry): string {
  if (vector !== undefined) return `from the ${Vector[vector].toUpperCase()}`;
  return from === undefined ? "to the program's caller" : `to the call at ${assembled.whereIs(from)}`;
}

export function wrongKindOfReturn(assembled: Assembled, entry: Entry, instruction: string): string {
  const { vector, from } = entry;
  if (vector !== undefined) {
    const name = Vector[vector].toUpperCase();
    const byRom = assembled.sources.inRom(assembled.machine.cpu.instructionAddress);
    const ownCure = instruction === 'RTS' ? 'use RTI' : 'leave PC out of the pull, and follow it with RTI';
    const cure = byRom ? 'call the ROM with JSR, and follow that with RTI' : ownCure;
    return `${instruction} ends the ${name} handler, but ${name} stacks more than a return address; ${cure}`;
  }
  const entered =
    from === undefined
      ? 'the program, which was called'
      : `a routine that was called at ${assembled.whereIs(from)}`;
  return `RTI ends ${entered}, not entered by an interrupt; use RTS`;
}

/** `depth` is the bytes pushed less the bytes pulled. */
export function imbalance(assembled: Assembled, depth: number, path: StackPath | undefined): string {
  const lineAt = (address: number): string =>
    `${quoted(assembled.decode(address))} at ${assembled.whereIs(address)}`;
  const bytes = counted(Math.abs(depth), 'byte');
  if (depth < 0) {
    return path?.overdrawn
      ? `${lineAt(path.overdrawn.address)} pulls from the stack what was never pushed (${bytes} too many)`
      : `more has been pulled from the stack than was pushed (${bytes} too many)`;
  }
  if (!path?.left.length) return `a push has no pull, which leaves ${bytes} on the stack`;
  const pushes = [...groupBy(path.left, ({ address }) => address)].slice(-MOST_PUSHES_NAMED);
  return pushes.map(([address, left]) => `${lineAt(address)} ${leaves(left)}`).join(', and ');
}

function leaves(left: Pushed[]): string {
  const names = [...new Set(left.flatMap(({ register }) => register?.toUpperCase() ?? []))].reverse();
  return names.length
    ? `pushes ${names.join(',')}, which ${names.length > 1 ? 'are' : 'is'} not pulled off the stack`
    : `takes ${counted(left.length, 'byte')} of stack and nothing gives ${left.length > 1 ? 'them' : 'it'} back`;
}
