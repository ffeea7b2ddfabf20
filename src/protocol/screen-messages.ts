/** The channel between a session and its screen. It is apart from DAP so that pictures stay typed arrays. */
import type { Picture, Scan } from '../chips/picture';
import type { InputEvent } from '../machine/input';
import type { Key, KeyLayout } from '../machine/keyboard/keys';
import type { TvStandard } from '../machine/models';
import type { PictureView } from './picture-messages';
import type { Speed } from './speeds';

export interface ScreenStatus {
  kind: 'status';
  /** "Dragon 32". */
  machine: string;
  /** The VDG first, then the fitted boards. */
  displays: { name: string; title: string }[];
  running: boolean;
  /** What the pictures are of. While running, always the beam's. */
  view: PictureView;
  speed: Speed;
  tv: TvStandard;
  keyLayout: KeyLayout;
}

/** Sent with the status, and whenever it has changed after a frame. */
export interface MatrixStatus {
  kind: 'matrix';
  down: readonly Key[];
  /** The columns that $FF02 now holds low, as 1 bits. */
  strobed: number;
  /** The same for all that the program read in the last whole frame. */
  scanned: number;
}

/** Sent for each watched display with the status, and a few times a second while running. */
export interface TimelineStatus {
  kind: 'timeline';
  /** Whose frames are counted. The VDG's are falls of FS since power-on. */
  display: string;
  first: number;
  now: number;
  last: number;
  /** The frame in which the program began. */
  origin: number;
  inPast: boolean;
  secondsPerFrame: number;
}

export interface FrameMessage {
  kind: 'frame';
  display: string;
  picture: Picture;
  /** With a frame that the beam is part of the way through. */
  scan?: Scan;
  /** With a board's picture that is blank: one sentence on why, and what to set. */
  blank?: string;
}

/** What the machine has played since the last such message: mono, -1 to 1. Sent only at real speed. */
export interface AudioChunk {
  kind: 'audio';
  samples: Float32Array;
  sampleRate: number;
}

export type ToScreen = ScreenStatus | MatrixStatus | TimelineStatus | AudioChunk | FrameMessage;

export type FromScreen =
  /** The displays now on show, which alone are drawn. The answer is the status and a frame of each. */
  | { kind: 'watch'; displays: string[] }
  /** The panels have the frame. A display's next is sent only after this; those finished meanwhile are dropped. */
  | { kind: 'shown'; display: string }
  | { kind: 'input'; event: InputEvent }
  /** Whether to make and send sound. At first it is off. */
  | { kind: 'listen'; on: boolean }
  | { kind: 'speed'; speed: Speed }
  /** Runs to the end of a display's frame, the VDG's unless given, and stops there, showing what the beam drew. */
  | { kind: 'advanceFrame'; display?: string }
  /** The same for a line. */
  | { kind: 'advanceLine'; display?: string }
  /** What to show while stopped. */
  | { kind: 'view'; view: PictureView }
  /** Stops at a frame of a display's timeline. The answer is the status and the timeline. */
  | { kind: 'scrub'; frame: number | 'present'; display?: string };

export interface ScreenPort {
  send(message: ToScreen): void;
  onMessage(listener: (message: FromScreen) => void): void;
}
