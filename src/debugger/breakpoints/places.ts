/** Where a breakpoint is: as the user asked for it, and as addresses in one launch. */
import type { Placement, SourceLocation } from '../../assembler/assembly';
import { hex16 } from '../../base/hex';
import { InputError } from '../../base/input-error';
import { basename } from '../../host/paths';
import { evaluate, type EvaluationScope } from '../expressions/evaluate';
import { macroCalls } from '../source/source-map';
import { type BeamPlace, beamPlaceNamed } from './beam-places';

export type CodePlace =
  | { kind: 'line'; path: string; line: number }
  /** A label, or any expression for an address. */
  | { kind: 'label'; name: string }
  | { kind: 'instruction'; address: number };

export interface Site {
  address: number;
  /** The breakpoint is on this line's bytes, wherever they are, and not on the address. */
  placement?: Placement;
  /** How many macro calls deep the breakpoint's line is. */
  macroDepth?: number;
}

export interface BoundCode {
  sites: Site[];
  at?: Pick<SourceLocation, 'file' | 'line'>;
}

/**
 * The name of a function breakpoint may also be `beam 120,30`, `beam dtda 120`, `write $0400` or `write SAM.V`.
 * It is the only way for an extension to put such a breakpoint in VS Code's list.
 */
export function placeNamed(
  name: string,
): CodePlace | BeamPlace | { kind: 'data'; dataId: string; access: 'write' } {
  const written = /^\s*write\s+([\w$%<>].*)$/i.exec(name);
  if (written) return { kind: 'data', dataId: written[1].trim(), access: 'write' };
  return beamPlaceNamed(name) ?? { kind: 'label', name };
}

/** One on a line with no code moves down to the next line that has some. Throws InputError if it cannot bind. */
export function bindCode(place: CodePlace, scope: EvaluationScope): BoundCode {
  const { sources } = scope;
  if (place.kind === 'line') {
    const map = [sources.program, sources.firmware].find((candidate) => candidate.hasFile(place.path));
    if (!map) throw new InputError(`${basename(place.path)} is not part of the program that is running`);
    const code = map.codeFrom(place.path, place.line);
    if (!code) throw new InputError('No instruction was assembled from this line or any after it');
    return {
      sites: code.sites.map((site) => ({ ...site, address: site.placement.address })),
      at: { file: place.path, line: code.line },
    };
  }

  const address = place.kind === 'label' ? evaluate(place.name, scope) : place.address;
  if (!(address >= 0 && address <= 0xffff)) throw new InputError('an address must be from 0 to 0xFFFF');
  const label = place.kind === 'label' ? sources.symbol(place.name.trim()) : undefined;
  const own = label && label === sources.program.symbol(label.name) && sources.program.placementOf(label);
  // An address that is given as a number or a sum is meant whatever comes to be there.
  const named = own && own.address === address ? own : undefined;
  const seen = named ? { map: sources.program, placement: named } : sources.at(address);
  if (label && seen && seen.placement.kind !== 'code') {
    throw new InputError(
      `${label.name} labels data at ${hex16(address)}, not an instruction; use a data breakpoint`,
    );
  }
  const at =
    seen && (macroCalls(seen.placement).at(seen.map.macrosEntered(seen.placement)) ?? seen.placement).at;
  return { sites: [{ address, placement: named }], at };
}
