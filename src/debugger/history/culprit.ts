import type { SourceLocation } from '../../assembler/assembly';
import { isHardwareInterrupt } from '../calls/call-stack';
import type { Player } from './player';
import { macroCalls } from '../source/source-map';
import type { Sources } from '../source/sources';

export interface NamedAddress {
  address: number;
  /** `draw+3`. */
  label?: string;
  /** Absent where there is no source. */
  at?: SourceLocation;
}

/** An instruction that did something, and the line of the program that led to it. */
export interface Culprit {
  by: NamedAddress;
  /** For code in the ROM, the program's call; for a macro's, the line that used the macro. */
  caller?: NamedAddress;
}

/** `player` is at the moment in question, when memory may have held other code than it does now. */
export function culprit(address: number, player: Player, present: Sources): Culprit {
  const sources = present.on(player);
  const place = (at: number): NamedAddress => ({
    address: at,
    label: sources.describe(at),
    at: sources.placementAt(at)?.at,
  });

  const by = place(address);
  if (!sources.inRom(address)) {
    const placement = sources.placementAt(address);
    const call = placement && macroCalls(placement).at(0);
    return { by, caller: call && { ...by, at: call.at } };
  }
  for (const frame of player.callStack.frames()) {
    // What was interrupted did not ask for this.
    if (isHardwareInterrupt(frame)) break;
    if (!sources.inRom(frame.from)) return { by, caller: place(frame.from) };
  }
  return { by };
}
