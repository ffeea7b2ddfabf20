import type { Placement, SourceLocation } from '../../assembler/assembly';
import { hex16 } from '../../base/hex';
import { Activity } from '../../chips/mc6809/mc6809';
import { Vector } from '../../chips/mc6809/pins';
import type { Debugger } from '../debugger';
import { macroCalls } from '../source/source-map';
import { surpriseAt } from '../source/surprises';
import type { Frame } from './call-stack';

/** One row of the call stack: a routine, an interrupt handler or a macro expansion. */
export interface TraceEntry {
  name: string;
  address: number;
  at?: SourceLocation;
  placement?: Placement;
  inRom: boolean;
}

/** Innermost first. */
export function stackTrace(session: Debugger): TraceEntry[] {
  const { machine, stop, callStack } = session;
  const frames = [...((stop?.kind === 'exception' ? stop.frames : undefined) ?? callStack.frames())];
  const { pc, instructionAddress, activity } = machine.cpu;
  // An ending shows at the instruction that caused it, and so does waiting in SYNC or CWAI.
  const looksBack = (stop && 'address' in stop) || activity !== Activity.Running;
  const last = stop && 'address' in stop ? stop.address : instructionAddress;
  const [top, ...callers] = [looksBack ? last : pc, ...frames.map(({ from }) => from)];
  if (looksBack && frames[0]?.from === top) {
    frames.shift();
    callers.shift();
  }
  return [top, ...callers].flatMap((address, index) =>
    entriesAt(session, address, frames[index], index === 0 && !looksBack ? session.macroDepth : Infinity),
  );
}

function entriesAt(
  session: Debugger,
  address: number,
  frame: Frame | undefined,
  macroDepth: number,
): TraceEntry[] {
  const { sources } = session;
  const inRom = sources.inRom(address);
  const placement = sources.placementAt(address);
  const name = routineName(session, address, frame);
  const surprise = surpriseAt(address, sources)?.brief;
  const noted = (text: string): string => (surprise ? `${text} (${surprise})` : text);
  if (!placement) return [{ name: noted(name), address, inRom }];
  const calls = macroCalls(placement);
  const names = [name, ...calls.map((call) => `${call.name} (macro)`)];
  const lines = [...calls.map(({ at }) => at), placement.at];
  return lines
    .map((at, depth) => ({ name: names[depth], address, at, placement, inRom }))
    .slice(0, macroDepth + 1)
    .reverse()
    .map((entry, index) => (index ? entry : { ...entry, name: noted(entry.name) }));
}

/** A routine goes by the label that was called, unless that was only a jump to the code now running. */
function routineName({ sources }: Debugger, address: number, frame: Frame | undefined): string {
  const called = frame && !sources.inRom(address) ? sources.labelBefore(frame.target) : undefined;
  const name = (called ?? sources.labelBefore(address))?.name ?? hex16(address);
  return frame?.vector === undefined ? name : `${name} (${Vector[frame.vector].toUpperCase()})`;
}
