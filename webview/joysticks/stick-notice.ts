import type { StickSource } from '../../src/protocol/choices';
import type { JoystickSide } from '../../src/machine/input';
import type { Notice } from '../controls/notices';
import { connectedGamepads } from './gamepads';
import { STICK_KEYS } from './stick-positions';
import { GAMEPAD_INDEX } from './joystick-ports';

export const SOURCE_LABELS: Record<StickSource, string> = {
  none: 'None',
  mouse: 'Mouse',
  arrows: 'Arrows and Space',
  wasd: 'W A S D and F',
  gamepad1: 'Gamepad 1',
  gamepad2: 'Gamepad 2',
};

/** Says what is serving as a joystick, above all when that keeps keys from typing. */
export function stickNotice(side: JoystickSide, source: StickSource): Notice | undefined {
  if (source === 'none') return undefined;
  const text = `${side === 'right' ? 'Right' : 'Left'} joystick: ${SOURCE_LABELS[source]}`;
  const warn = (reason: string): Notice => ({ icon: 'game', text: `${text}${reason}`, warning: true });
  if (source in STICK_KEYS) return warn(', which do not type');
  const index = GAMEPAD_INDEX[source];
  if (index !== undefined) {
    const pads = connectedGamepads();
    if (!pads) return warn(', which this VS Code does not allow. Use the mouse or keys');
    if (!pads.at(index)) return warn('. Connect it and press a button');
  }
  return { icon: 'game', text };
}
