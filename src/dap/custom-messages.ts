/** Wyvern's additions to the Debug Adapter Protocol. */
import type { DebugProtocol } from '@vscode/debugprotocol';
import type { Diagnostic } from '../assembler/assembly';
import type { BeamPosition } from '../chips/sweep';
import type { PatchResult } from '../debugger/patching/patcher';

/** Request with no arguments, answered with ChipsBody whether the machine is running or stopped. */
export const CHIPS_REQUEST = 'wyvern/chips';

/** Request with StepBeamArguments: runs to the start of a display's next line or frame, and stops. */
export const STEP_BEAM_REQUEST = 'wyvern/stepBeam';

/** Request with GoToCycleArguments: stops at that point of the history, or the nearest that there is. */
export const GO_TO_CYCLE_REQUEST = 'wyvern/goToCycle';

/** Request with PatchArguments and PatchBody: assembles again and patches the program. Fails if it has errors. */
export const PATCH_REQUEST = 'wyvern/patch';

/** Request with no arguments, answered with ReplayBody on arrival: builds again and replays the session's input. */
export const REPLAY_REQUEST = 'wyvern/replay';

/** Request with SaveTestArguments and SaveTestBody: writes a test that plays the session's input. */
export const SAVE_TEST_REQUEST = 'wyvern/saveTest';

/** Request with EditorTextArguments, so that lines are given and taken as an editor with unsaved changes has them. */
export const EDITOR_TEXT_REQUEST = 'wyvern/editorText';

/** Event with SourceAheadBody, sent when that changes. */
export const SOURCE_AHEAD_EVENT = 'wyvern/sourceAhead';

/** Request with SaveStateArguments. Launch the file as a `program` to go on from there. */
export const SAVE_STATE_REQUEST = 'wyvern/saveState';

/** Request with TimingArguments, answered with TimingBody. */
export const TIMING_REQUEST = 'wyvern/timing';

/** Request with InlineValuesArguments, answered with InlineValuesBody. */
export const INLINE_VALUES_REQUEST = 'wyvern/inlineValues';

/** Request with MemoryArguments, answered with MemoryBody whether the machine is running or stopped. */
export const MEMORY_REQUEST = 'wyvern/memory';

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

export interface StepBeamArguments {
  unit: 'line' | 'frame';
  /** The VDG, unless given. */
  display?: string;
}

export interface GoToCycleArguments {
  /** As the expression `cycles` counts them. */
  cycles: number;
}

export interface PatchArguments {
  /** The file that was saved. Nothing is done if it is no part of the program. */
  path?: string;
}

export type PatchBody = PatchResult;

export interface ReplayBody {
  /** Since the program began. */
  frames: number;
  /** False if a fault, the program's end or a pause stopped it on the way. */
  arrived: boolean;
  /** What is not as it was, in sentences. */
  notes: string[];
}

export interface SaveTestArguments {
  path: string;
}

export interface SaveTestBody {
  frames: number;
  /** Of the test and its pictures. */
  paths: string[];
  notes: string[];
}

export interface EditorTextArguments {
  path: string;
  /** Absent once the file is saved, or its changes are dropped. */
  text?: string;
}

export interface SourceAheadBody {
  /** Those saved with changes that the running program does not have. */
  paths: string[];
}

export interface SaveStateArguments {
  path: string;
}

export interface TimingArguments {
  /** The VDG, unless given. */
  display?: string;
}

export interface TimingBody {
  /** Negative after going backwards. */
  sinceLastStop: number;
  cycles: number;
  /** Whose beam it is. */
  display: string;
  /** Absent while a board's CRTC makes no raster. */
  beam?: BeamPosition;
  running: boolean;
}

export interface InlineValuesArguments {
  frameId: number;
}

export interface InlineValuesBody {
  /** For lines of the frame's source. */
  values: { line: number; text: string }[];
}

export interface MemoryArguments {
  /** Empty for the CPU's; otherwise "ram", or such as "dtda.video". */
  space: string;
  /** An expression whose address is wanted too. */
  expression?: string;
  withLabels?: boolean;
}

export type MustRead = 'logPoint' | 'printer' | 'launchWarning' | 'tapeNotSaved';

/** The `data` of an output event whose text the user can read nowhere else. */
export interface OutputData {
  mustRead: MustRead;
}

export type StoppedBody = DebugProtocol.StoppedEvent['body'] & {
  /** At a fault: where a step back by instruction leads, as the text of a link. */
  stepBack?: string;
};

export interface DiagnosticsBody {
  program: string;
  diagnostics: Diagnostic[];
}
