import type { Key } from './keyboard/keys';

/** All that can reach the machine from outside. Stamped with a cycle, a list of these replays a run. */
export type InputEvent =
  /** Every key that is now down. The machine holds each such state until the program has had time to see it. */
  | { kind: 'keys'; down: Key[] }
  /** Types text at the pace at which the program reads it. */
  | { kind: 'type'; text: string }
  /** Axes run from 0 (left, top) to 63. */
  | { kind: 'joystick'; side: JoystickSide; x: number; y: number; fire: boolean }
  /** A cold reset also clears memory. */
  | { kind: 'reset'; cold: boolean };

export type JoystickSide = 'right' | 'left';
