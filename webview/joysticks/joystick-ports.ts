import { DEFAULT_CHOICES, type Choices, type StickSource } from '../../src/protocol/choices';
import type { InputEvent, JoystickSide } from '../../src/machine/input';
import type { Stick } from '../../src/machine/peripherals/joysticks';
import type { Monitor } from '../picture/monitor';
import { connectedGamepads } from './gamepads';
import { CENTRED, STICK_KEYS, stickFromGamepad, stickFromKeys, stickFromPoint } from './stick-positions';
import { Switches } from './switches';

export const SIDES: readonly JoystickSide[] = ['right', 'left'];
export const GAMEPAD_INDEX: Partial<Record<StickSource, number>> = { gamepad1: 0, gamepad2: 1 };

const MOUSE_BUTTON = 'MouseButton';

/** Moves each joystick as its chosen source moves. */
export class JoystickPorts {
  private sources = DEFAULT_CHOICES.sticks;
  private readonly switches = new Switches(() => this.update());
  private pointer = { x: 0.5, y: 0.5 };
  private sent = { right: CENTRED, left: CENTRED };
  private polling = 0;

  constructor(
    monitor: Monitor,
    private readonly send: (event: InputEvent) => void,
  ) {
    const { element } = monitor;
    element.addEventListener('pointermove', (event) => {
      this.pointer = monitor.locate(event) ?? this.pointer;
      this.update();
    });
    element.addEventListener('pointerdown', (event) => {
      if (event.button !== 0) return;
      element.setPointerCapture(event.pointerId);
      this.pointer = monitor.locate(event) ?? this.pointer;
      this.switches.set(MOUSE_BUTTON, true);
    });
    element.addEventListener('lostpointercapture', () => this.switches.set(MOUSE_BUTTON, false));
  }

  connect(sources: Choices['sticks']): void {
    this.sources = sources;
    this.poll();
  }

  /** True if the key serves a joystick, and so does not type. */
  key(code: string, down: boolean): boolean {
    const serves = SIDES.some((side) => Object.values(STICK_KEYS[this.sources[side]] ?? {}).includes(code));
    if (serves || !down) this.switches.set(code, down);
    return serves;
  }

  releaseAll(): void {
    this.switches.releaseAll();
  }

  /** Restart makes a new machine, whose joysticks are centred wherever the user's are. */
  resend(): void {
    this.update();
    this.sent = { right: CENTRED, left: CENTRED };
    this.update();
  }

  /** Gamepads have no events for movement. */
  private poll(): void {
    cancelAnimationFrame(this.polling);
    this.update();
    if (SIDES.some((side) => this.sources[side] in GAMEPAD_INDEX) && connectedGamepads()) {
      this.polling = requestAnimationFrame(() => this.poll());
    }
  }

  private update(): void {
    for (const side of SIDES) {
      const [stick, sent] = [this.read(this.sources[side]), this.sent[side]];
      if (stick.x === sent.x && stick.y === sent.y && stick.fire === sent.fire) continue;
      this.sent[side] = stick;
      this.send({ kind: 'joystick', side, ...stick });
    }
  }

  private read(source: StickSource): Stick {
    if (source === 'mouse') return stickFromPoint(this.pointer, this.switches.isDown(MOUSE_BUTTON));
    const index = GAMEPAD_INDEX[source];
    if (index === undefined) return stickFromKeys(source, (code) => this.switches.isDown(code));
    const pad = connectedGamepads()?.at(index);
    return pad ? stickFromGamepad(pad) : CENTRED;
  }
}
