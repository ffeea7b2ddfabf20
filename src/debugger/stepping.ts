import type { Origin } from '../assembler/assembly';
import type { Machine } from '../machine/machine';
import { type CallStack, type Frame, isHardwareInterrupt } from './call-stack';
import { macroCalls } from './source-map';
import type { Sources } from './sources';

export type StepKind = 'in' | 'over' | 'out';

export interface StepContext {
  machine: Machine;
  callStack: CallStack;
  sources: Sources;
}

/**
 * Returns the test, to be made before each later instruction, of whether a step is complete.
 * `macroDepth` is the number of macro calls that the user has stepped into at the present instruction.
 */
export function planStep(kind: StepKind, macroDepth: number, context: StepContext): () => boolean {
  const { machine, callStack, sources } = context;
  const { cpu } = machine;
  const began = machine.cycles;
  const startedInRom = sources.inRom(cpu.pc);
  const startedInSource = sources.placementAt(cpu.pc) !== undefined;
  const startFrame = callStack.frames().next().value as Frame | undefined;

  const callsAt = (address: number): Origin[] => {
    const placement = sources.placementAt(address);
    return placement ? macroCalls(placement) : [];
  };
  // Over a macro call, or out of a macro, is to leave that expansion.
  const expansion =
    kind === 'in'
      ? undefined
      : (callsAt(cpu.pc)[kind === 'over' ? macroDepth : macroDepth - 1] as Origin | undefined);

  return () => {
    if (!startedInRom && sources.inRom(cpu.pc)) return false;
    // The slots that lead from RAM into the firmware's handlers and hooks are no place to stop.
    const throughRom = !startedInRom && startedInSource && !sources.placementAt(cpu.pc);
    let innermostOld: Frame | undefined;
    for (const frame of callStack.frames()) {
      if (frame.cycle <= began) {
        innermostOld = frame;
        break;
      }
      if (kind !== 'in' || isHardwareInterrupt(frame) || (throughRom && sources.inRom(frame.from)))
        return false;
    }
    if (innermostOld !== startFrame) return true;
    return expansion ? !callsAt(cpu.pc).includes(expansion) : kind !== 'out';
  };
}
