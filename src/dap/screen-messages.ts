/** The channel between a session and its screen. It is apart from DAP so that pictures stay typed arrays. */
import type { Picture } from '../chips/picture';
import type { InputEvent } from '../machine/input';

export interface ScreenStatus {
  kind: 'status';
  /** "Dragon 32". */
  machine: string;
  /** The VDG first, then the fitted boards. */
  displays: { name: string; title: string }[];
  running: boolean;
}

export type ToScreen = ScreenStatus | { kind: 'frame'; display: string; picture: Picture };

export type FromScreen =
  /** The displays now on show, which alone are drawn. The answer is the status and a frame of each. */
  | { kind: 'watch'; displays: string[] }
  /** A display's next frame is sent only after this; those finished meanwhile are dropped. */
  | { kind: 'shown'; display: string }
  | { kind: 'input'; event: InputEvent };

export interface ScreenPort {
  send(message: ToScreen): void;
  onMessage(listener: (message: FromScreen) => void): void;
}
