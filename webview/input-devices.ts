import type { Choices } from '../src/protocol/choices';
import { pastedText } from '../src/protocol/pasted-text';
import type { InputEvent } from '../src/machine/input';
import type { Notices } from './controls/notices';
import { post } from './host';
import { JoystickPorts, SIDES } from './joysticks/joystick-ports';
import { stickNotice } from './joysticks/stick-notice';
import { ClickableKeyboard } from './keyboard/clickable-keyboard';
import { KeyMerger } from './keyboard/key-merger';
import { KeyboardCapture } from './keyboard/keyboard-capture';
import { MatrixView } from './keyboard/matrix-view';
import type { Monitor } from './picture/monitor';

const PASTE_NOTICE_MS = 15_000;

function send(event: InputEvent): void {
  post({ kind: 'input', event });
}

/** Joins the user's keyboard, the clickable one and the joysticks to the machine. */
export class InputDevices {
  /** The clickable keyboard and the matrix. */
  readonly element = document.createElement('section');
  readonly matrix = new MatrixView();
  readonly joysticks: JoystickPorts;
  readonly capture: KeyboardCapture;
  private readonly keys = new KeyMerger((down) => send({ kind: 'keys', down }));
  readonly keyboard = new ClickableKeyboard((down) => this.keys.hold('clicked', down));
  private pasteNotice?: ReturnType<typeof setTimeout>;

  constructor(
    monitor: Monitor,
    private readonly notices: Notices,
    onFocus: (focused: boolean) => void,
  ) {
    this.joysticks = new JoystickPorts(monitor, send);
    this.capture = new KeyboardCapture({
      divert: (code, down) => this.joysticks.key(code, down),
      onKeys: (down) => this.keys.hold('typed', down),
      onText: (text) => this.type(text),
      onFocus: (focused) => {
        if (!focused) this.joysticks.releaseAll();
        onFocus(focused);
      },
    });
    monitor.element.append(this.capture.element);
    // Left to the browser, a click on the picture would take the focus away and release every key.
    monitor.element.addEventListener('mousedown', (event) => {
      event.preventDefault();
      this.capture.focus();
    });
    this.element.className = 'keyboard';
    this.element.append(this.keyboard.element, this.matrix.element);
  }

  apply({ typing, sticks }: Choices): void {
    this.capture.setMode(typing);
    this.joysticks.connect(sticks);
    for (const side of SIDES) this.notices.set(side, stickNotice(side, sticks[side]));
  }

  private type(pasted: string): void {
    const { text, warning } = pastedText(pasted);
    this.keyboard.releaseAll();
    if (text) send({ kind: 'type', text });
    this.notices.set('paste', warning ? { icon: 'warning', text: warning, warning: true } : undefined);
    clearTimeout(this.pasteNotice);
    this.pasteNotice = setTimeout(() => this.notices.set('paste', undefined), PASTE_NOTICE_MS);
  }
}
