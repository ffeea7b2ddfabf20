/** From the user's devices to a joystick's two potentiometers and its button. */
import type { StickSource } from '../../src/protocol/choices';
import type { Stick } from '../../src/machine/peripherals/joysticks';

export const CENTRED: Stick = { x: 32, y: 32, fire: false };

/** By `code`, so that WASD is the same four places in any layout. */
export const STICK_KEYS: Partial<
  Record<StickSource, Record<'up' | 'down' | 'left' | 'right' | 'fire', string>>
> = {
  arrows: { up: 'ArrowUp', down: 'ArrowDown', left: 'ArrowLeft', right: 'ArrowRight', fire: 'Space' },
  wasd: { up: 'KeyW', down: 'KeyS', left: 'KeyA', right: 'KeyD', fire: 'KeyF' },
};

/** Of a gamepad's travel each way. A stick at rest seldom reads exactly zero. */
const DEAD_ZONE = 0.1;

function axis(fraction: number): number {
  return Math.max(0, Math.min(63, Math.floor(fraction * 64)));
}

function between(towardsZero: boolean, towardsFull: boolean): number {
  return axis((1 - Number(towardsZero) + Number(towardsFull)) / 2);
}

export function stickFromPoint({ x, y }: { x: number; y: number }, fire: boolean): Stick {
  return { x: axis(x), y: axis(y), fire };
}

export function stickFromKeys(source: StickSource, isDown: (code: string) => boolean): Stick {
  const keys = STICK_KEYS[source];
  if (!keys) return CENTRED;
  const [up, down, left, right, fire] = [keys.up, keys.down, keys.left, keys.right, keys.fire].map(isDown);
  return { x: between(left, right), y: between(up, down), fire };
}

/** In the standard mapping, buttons 0 to 3 are the face and 12 to 15 the cross. */
export function stickFromGamepad({ axes, buttons }: Pick<Gamepad, 'axes' | 'buttons'>): Stick {
  const pressed = (index: number): boolean => buttons.at(index)?.pressed ?? false;
  const along = (index: number, less: number, more: number): number => {
    if (pressed(less) || pressed(more)) return between(pressed(less), pressed(more));
    const tilt = axes.at(index) ?? 0;
    const live = (Math.sign(tilt) * Math.max(0, Math.abs(tilt) - DEAD_ZONE)) / (1 - DEAD_ZONE);
    return axis((live + 1) / 2);
  };
  return { x: along(0, 14, 15), y: along(1, 12, 13), fire: [0, 1, 2, 3].some(pressed) };
}
