import type { SourceLocation } from '../../assembler/assembly';
import type { Machine } from '../../machine/machine';
import type { CallStack, Frame } from '../calls/call-stack';
import type { Sources } from '../source/sources';

/** Mistakes that a 6809 runs straight through, and that the debugger can stop at. */
export const FAULTS = {
  badReturn: {
    title: 'Mismatched return',
    description: 'A push with no pull, a pull too many, RTS for RTI, or RTI for RTS',
    byDefault: true,
  },
  wildJump: {
    title: 'Wild jump',
    description: 'A jump, a call or an interrupt goes where there is no code',
    byDefault: true,
  },
  overwrittenCode: {
    title: 'Running overwritten code',
    description: 'Execution reaches an instruction that a stray write has destroyed',
    byDefault: true,
  },
  illegalOpcode: {
    title: 'Illegal opcode',
    description: 'An opcode or an indexed mode that is not in the datasheet',
    byDefault: true,
  },
  runningIntoData: {
    title: 'Running into data',
    description: 'Execution reaches bytes that were assembled as data, or runs off the end of the program',
    byDefault: true,
  },
  unwrittenRead: {
    title: 'Reading memory never written',
    description:
      'A read of RAM that nothing has written since power-on, which could hold anything on a real machine',
    byDefault: false,
  },
  romWrite: {
    title: 'Writing to ROM',
    description: 'A write to the system ROM or the cartridge space, which changes nothing',
    byDefault: false,
  },
  stackIntoCode: {
    title: 'Stack growing into code',
    description: 'A push overwrites an instruction that the program still needs',
    byDefault: true,
  },
  unacknowledgedInterrupt: {
    title: 'Interrupt never acknowledged',
    description: 'A handler keeps returning with the PIA still asking for the same interrupt',
    byDefault: true,
  },
} as const;

export type FaultName = keyof typeof FAULTS;
export const FAULT_NAMES = Object.keys(FAULTS) as FaultName[];

export interface Fault {
  name: FaultName;
  /** In plain words, with what to do about it. */
  message: string;
  /** The instruction at fault, or the program's last to run before it came to light. */
  address: number;
  /** An instruction that did the harm earlier, and a cycle by which it had begun. */
  cause?: { address: number; before: number };
  /** The calls that were open at `address`, innermost first, where it has upset the call stack. */
  frames?: Frame[];
}

/** Takes a fault that was found while its instruction was under way. */
export type ReportFault = (fault: Fault) => void;

/** What the faults look at. */
export interface FaultScope {
  readonly machine: Machine;
  readonly sources: Sources;
  readonly callStack: CallStack;
}

/** The line to change. One that did harm earlier may have overwritten itself since. */
export function lineAtFault({ address, cause }: Fault, sources: Sources): SourceLocation | undefined {
  const earlier =
    cause && (sources.programLineAt(cause.address) ?? sources.program.placementAt(cause.address)?.at);
  return earlier ?? sources.programLineAt(address);
}
