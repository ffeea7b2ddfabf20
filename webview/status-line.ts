import type { ScreenStatus } from '../src/protocol/screen-messages';
import type { TypingMode } from '../src/protocol/choices';

/** Says what the machine is doing and who has the keyboard. */
export class StatusLine {
  readonly element = document.createElement('span');
  readonly keyboardElement = document.createElement('footer');
  private machine = '';
  private state: 'running' | 'stopped' | 'ended' = 'stopped';
  private focused = false;
  private typing: TypingMode = 'symbol';

  constructor() {
    this.element.role = 'status';
  }

  showMachine({ machine, running }: ScreenStatus): void {
    this.machine = machine;
    this.state = running ? 'running' : 'stopped';
    this.update();
  }

  showEnded(): void {
    this.state = 'ended';
    this.update();
  }

  showKeyboard(focused: boolean): void {
    this.focused = focused;
    this.update();
  }

  showTyping(typing: TypingMode): void {
    this.typing = typing;
    this.update();
  }

  private update(): void {
    document.body.dataset.state = this.state;
    this.element.textContent = this.machine && `${this.machine}: ${this.state}`;
    this.keyboardElement.textContent = this.keyboardHint();
  }

  private keyboardHint(): string {
    if (this.state === 'ended') return 'Press F5 to run again';
    if (!this.focused) {
      const pixel = this.state === 'running' ? 'Alt+click a pixel' : 'a pixel';
      return `Click the screen to type, or ${pixel} for the line that drew it`;
    }
    return `The machine has the keyboard, by ${this.typing}. Esc is BREAK, Home is CLEAR`;
  }
}
