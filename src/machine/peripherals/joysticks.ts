import type { JoystickSide } from '../input';

export interface Stick {
  x: number;
  y: number;
  fire: boolean;
}

export type JoysticksState = Record<JoystickSide, Readonly<Stick>>;

const CENTRED: Stick = { x: 32, y: 32, fire: false };

export class Joysticks {
  private sticks: JoysticksState = { right: CENTRED, left: CENTRED };

  /** The keyboard rows that the fire buttons pull low, as 1 bits. */
  get buttons(): number {
    return (this.sticks.right.fire ? 1 : 0) | (this.sticks.left.fire ? 2 : 0);
  }

  move(side: JoystickSide, { x, y, fire }: Stick): void {
    this.sticks = { ...this.sticks, [side]: { x, y, fire } };
  }

  /** The potentiometer (0 to 63) that the analogue selector's two lines pick. */
  axis(left: boolean, vertical: boolean): number {
    const stick = left ? this.sticks.left : this.sticks.right;
    return vertical ? stick.y : stick.x;
  }

  save(): JoysticksState {
    return this.sticks;
  }

  restore(state: JoysticksState): void {
    this.sticks = state;
  }
}
