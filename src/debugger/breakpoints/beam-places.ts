/** Breakpoints on a display's beam: their names, and whether the beam comes to them. */
import { InputError } from '../../base/input-error';
import { type Display, VDG_NAME } from '../../chips/picture';
import { type BeamPosition, type Extent, reaches } from '../../chips/sweep';
import { displayNamed } from '../../machine/display-named';
import type { Machine } from '../../machine/machine';

export interface BeamPlace extends BeamPosition {
  kind: 'beam';
  /** The VDG, unless given. */
  display?: string;
}

export interface BoundBeam {
  display: Display;
  goal: BeamPosition;
}

/** `beam 120`, `beam 120,30` or `beam dtda 120,30`. */
export function beamPlaceNamed(name: string): BeamPlace | undefined {
  const parts = /^\s*beam\s+(?:([a-z][\w-]*)\s+)?(\d+)(?:\s*[,: ]\s*(\d+))?\s*$/i.exec(name);
  if (!parts) return undefined;
  const [line, cycle] = [Number(parts[2]), Number(parts.at(3) ?? 0)];
  return { kind: 'beam', display: parts.at(1)?.toLowerCase(), line, cycle };
}

export function beamPlaceName(display: string, { line, cycle }: BeamPosition): string {
  return `beam ${display === VDG_NAME ? '' : `${display} `}${line},${cycle}`;
}

/** What the second number of a place counts. */
export function unitAlongLine(display: string): string {
  return display === VDG_NAME ? 'cycle' : 'column';
}

/** Throws InputError if there is no such display, or nothing could bring its beam there. */
export function bindBeam(place: BeamPlace, machine: Machine): BoundBeam {
  const display = displayNamed(machine, place.display);
  const { largestExtent } = display.sweep;
  if (reaches(largestExtent, place)) return { display, goal: place };
  const extent = display.sweep.extent();
  throw new InputError(
    extent
      ? `The beam's ${describeExtent(display, extent)}`
      : `However the CRTC is set, the beam's ${describeExtent(display, largestExtent)} at most`,
  );
}

/** Why the beam does not come there now. The breakpoint stays in force, as the program may change that. */
export function whyOutOfReach({ display, goal }: BoundBeam): string | undefined {
  const extent = display.sweep.extent();
  return extent && !reaches(extent, goal)
    ? `As the CRTC is set now, the beam's ${describeExtent(display, extent)}`
    : undefined;
}

function describeExtent({ name }: Display, { lines, cycles }: Extent): string {
  return `lines are 0 to ${lines - 1}, and its ${unitAlongLine(name)}s 0 to ${cycles - 1}`;
}
