/** Mistakes that a 6809 runs straight through, and that the debugger can stop at. */
export const FAULTS = {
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
    description: "A push overwrites one of the program's instructions",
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
  /** The instruction at fault. */
  address: number;
}

/** Takes a fault that was found while its instruction was under way. */
export type ReportFault = (fault: Fault) => void;
