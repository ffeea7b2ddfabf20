import type { SourceLocation } from '../../assembler/assembly';
import { isHardwareInterrupt } from '../calls/call-stack';
import type { Player } from './player';
import { fromLabel, macroCalls, type SourceMap } from '../source/source-map';
import { inSystemRom, type Sources } from '../source/sources';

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

/** `player` is at the moment in question. The sources go by its memory map, which may not be the present one. */
export function culprit(address: number, { machine, callStack }: Player, sources: Sources): Culprit {
  const inRom = (at: number): boolean => inSystemRom(machine, at);
  const mapAt = (at: number): SourceMap => (inRom(at) ? sources.firmware : sources.program);
  const place = (at: number): NamedAddress => {
    const label = mapAt(at).labelBefore(at);
    return {
      address: at,
      label: label && fromLabel(label, at),
      at: mapAt(at).placementAt(at)?.at,
    };
  };

  const by = place(address);
  if (!inRom(address)) {
    const placement = sources.program.placementAt(address);
    const call = placement && macroCalls(placement).at(0);
    return { by, caller: call && { ...by, at: call.at } };
  }
  for (const frame of callStack.frames()) {
    // What was interrupted did not ask for this.
    if (isHardwareInterrupt(frame)) break;
    if (!inRom(frame.from)) return { by, caller: place(frame.from) };
  }
  return { by };
}
