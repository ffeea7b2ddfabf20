import { hex16 } from '../../base/hex';
import { disassemble } from '../../isa/disassemble';
import type { Sources } from './sources';

/** Where memory is not simply what the source says, for a frame's name and in full for the console. */
export interface Surprise {
  brief: string;
  full?: string;
}

/** For the instruction at an address. */
export function surpriseAt(address: number, sources: Sources): Surprise | undefined {
  const seen = sources.at(address);
  const { text } = disassemble((at) => sources.machine.peek(at), address);
  const replaced = (line: string): string =>
    `Memory no longer holds what ${line} assembled to: ${hex16(address)} has ${text}.`;

  if (!seen) {
    const assembled = sources.inRom(address) ? undefined : sources.program.placementAt(address);
    const line = assembled && sources.nameOf(assembled.at);
    return line ? { brief: `in place of ${line}`, full: replaced(line) } : undefined;
  }
  const { placement, shift, altered, twins } = seen;
  const line = sources.nameOf(placement.at);
  if (altered) return { brief: `now ${text}`, full: replaced(line) };
  const twin = twins.map(({ at }) => sources.nameOf(at)).find((other) => other !== line);
  if (twin) return { brief: `or ${twin}, which has the same bytes` };
  return shift ? { brief: `moved to ${hex16(address)}` } : undefined;
}
