import type { Origin } from '../assembler/assembly';
import { Activity } from '../chips/mc6809/mc6809';
import type { Machine } from '../machine/machine';
import { type CallStack, type Frame, isHardwareInterrupt } from './calls/call-stack';
import { macroCalls } from './source/source-map';
import type { Sources } from './source/sources';

export interface Step {
  kind: 'in' | 'over' | 'out';
  /** By instruction, taking no notice of macros. */
  byInstruction?: boolean;
  intoFirmware?: boolean;
  intoInterrupts?: boolean;
}

export interface StepContext {
  readonly machine: Machine;
  readonly callStack: CallStack;
  readonly sources: Sources;
  /** How many of the macro calls around PC the user has stepped into. */
  readonly macroDepth: number;
}

/** A test, to be made before each instruction, of whether a step ends there. */
export type StepTest = () => boolean;

function callsAtPc({ machine, sources }: StepContext): Origin[] {
  const placement = sources.placementAt(machine.cpu.pc);
  return placement ? macroCalls(placement) : [];
}

function innermostFrame({ callStack }: StepContext): Frame | undefined {
  return callStack.frames().next().value as Frame | undefined;
}

export function planStep(
  { kind, byInstruction, intoFirmware, intoInterrupts }: Step,
  context: StepContext,
): StepTest {
  const { machine, callStack, sources, macroDepth } = context;
  const { cpu } = machine;
  const began = machine.cycles;
  const avoidsRom = !sources.inRom(cpu.pc) && !(kind === 'in' && intoFirmware);
  const startedInSource = sources.placementAt(cpu.pc) !== undefined;
  const startFrame = innermostFrame(context);
  // Over a macro call, or out of a macro, is to leave that expansion.
  const level = kind === 'over' ? macroDepth : macroDepth - 1;
  const expansion = kind === 'in' || byInstruction || level < 0 ? undefined : callsAtPc(context).at(level);
  // With an interrupt due, the instruction at PC has yet to run when execution first comes back to it.
  let stillToRun = cpu.activity === Activity.Running && !cpu.atInstruction;

  return () => {
    if (avoidsRom && sources.inRom(cpu.pc)) return false;
    // The slots that lead from the ROM into handlers and hooks are no place to stop.
    const inSlot = (): boolean => startedInSource && !byInstruction && !sources.placementAt(cpu.pc);
    let innermostOld: Frame | undefined;
    let entered = false;
    for (const frame of callStack.frames()) {
      if (frame.cycle <= began) {
        innermostOld = frame;
        break;
      }
      const interrupt = isHardwareInterrupt(frame);
      if (
        kind !== 'in' ||
        (interrupt && !intoInterrupts) ||
        ((interrupt || sources.inRom(frame.from)) && inSlot())
      )
        return false;
      entered = true;
    }
    if (innermostOld !== startFrame) return true;
    if (stillToRun && !entered) return (stillToRun = false);
    return expansion ? !callsAtPc(context).includes(expansion) : kind !== 'out';
  };
}

/** The test for a step back, made before each earlier instruction: the last to pass is where it ends. */
export function planStepBack(byInstruction: boolean, context: StepContext): StepTest {
  const { machine, callStack, sources, macroDepth } = context;
  // A replay makes its frames anew, so they are known by when they began.
  const running = new Set(Array.from(callStack.frames(), ({ cycle }) => cycle));
  const shownMacros = callsAtPc(context).slice(0, macroDepth);
  const avoidsRom = !sources.inRom(machine.cpu.pc);

  return () => {
    const { pc } = machine.cpu;
    if (!byInstruction && avoidsRom && sources.inRom(pc)) return false;
    for (const frame of callStack.frames()) {
      if (running.has(frame.cycle)) break;
      if (!byInstruction || isHardwareInterrupt(frame)) return false;
    }
    if (byInstruction) return true;
    const entered = callsAtPc(context).slice(0, sources.macrosEntered(pc));
    return entered.every((call) => shownMacros.includes(call));
  };
}

/**
 * Where a pause would best end, each to be looked for during a frame. The machine is run from one fall of FS to the
 * next, so a pause would otherwise always find it in the handler of that interrupt.
 */
export function planPause({ machine, callStack, sources }: StepContext, hasSource: boolean): StepTest[] {
  const { cpu } = machine;
  if (cpu.waiting && !sources.inRom(cpu.pc)) return [];
  const inProgram = (): boolean => !sources.inRom(cpu.pc) && (!hasSource || !!sources.placementAt(cpu.pc));
  const uninterrupted = (): boolean => ![...callStack.frames()].some(isHardwareInterrupt);
  return [() => inProgram() && uninterrupted(), inProgram, uninterrupted];
}
