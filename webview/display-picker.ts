import type { ScreenStatus } from '../src/dap/screen-messages';
import { recall, remember } from './host';

/** A button for each of the machine's pictures. Until the user chooses, a fitted board's is on show. */
export class DisplayPicker {
  readonly element = document.createElement('fieldset');
  chosen?: string;
  private names = '';

  constructor(private readonly onChoose: (display: string) => void) {
    this.element.className = 'displays';
    this.element.ariaLabel = 'Display';
    this.element.hidden = true;
  }

  offer(displays: ScreenStatus['displays']): void {
    this.element.disabled = false;
    const names = displays.map(({ name }) => name).join();
    if (names === this.names) return;
    this.names = names;
    this.element.hidden = displays.length < 2;
    this.element.replaceChildren(...displays.map(({ name, title }) => this.button(name, title)));
    const { display } = recall();
    this.choose(display?.among === names ? display.name : (displays.at(1) ?? displays[0]).name);
  }

  disable(): void {
    this.element.disabled = true;
  }

  private button(name: string, title: string): HTMLButtonElement {
    const button = document.createElement('button');
    button.value = name;
    button.textContent = name.toUpperCase();
    button.title = title;
    button.addEventListener('click', () => {
      remember({ display: { name, among: this.names } });
      this.choose(name);
    });
    return button;
  }

  private choose(name: string): void {
    this.chosen = name;
    for (const button of this.element.querySelectorAll('button')) {
      button.ariaPressed = String(button.value === name);
    }
    this.onChoose(name);
  }
}
