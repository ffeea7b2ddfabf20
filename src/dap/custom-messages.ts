/** Wyvern's additions to the Debug Adapter Protocol. */
import type { Diagnostic } from '../assembler/assembly';

/** Request with no arguments, answered with ChipsBody whether the machine is running or stopped. */
export const CHIPS_REQUEST = 'wyvern/chips';

/** Request with SetChipRegisterArguments. */
export const SET_CHIP_REGISTER_REQUEST = 'wyvern/setChipRegister';

/** Request with StepBeamArguments: runs to the next fall of HS or FS, and stops. */
export const STEP_BEAM_REQUEST = 'wyvern/stepBeam';

/** Request with GoToCycleArguments: stops at that point of the history, or the nearest that there is. */
export const GO_TO_CYCLE_REQUEST = 'wyvern/goToCycle';

/** Event with DiagnosticsBody, sent after each assembly whether or not it succeeded. */
export const DIAGNOSTICS_EVENT = 'wyvern/diagnostics';

export interface RegisterRow {
  name: string;
  /** `$1F`. */
  value: string;
  meaning: string;
  /** The value at the stop before this one, where it differs. Absent while running. */
  previous?: string;
  warning: boolean;
  editable: boolean;
  fields: RegisterRow[];
}

export interface ChipsBody {
  chips: { name: string; summary: string; registers: RegisterRow[] }[];
  /** The fitted boards, as in the `boards` setting. */
  boards: string[];
}

export interface SetChipRegisterArguments {
  /** The chip's name, the register's and perhaps a field's. */
  path: string[];
  /** An expression. */
  value: string;
}

export interface StepBeamArguments {
  unit: 'line' | 'frame';
}

export interface GoToCycleArguments {
  /** As the expression `cycles` counts them. */
  cycles: number;
}

export interface DiagnosticsBody {
  program: string;
  diagnostics: Diagnostic[];
}
