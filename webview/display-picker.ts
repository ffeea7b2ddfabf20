import type { ScreenStatus } from '../src/protocol/screen-messages';
import { iconButton } from './controls/widgets';
import { post, recall, remember } from './host';

/** A button for each of the machine's pictures. Until the user chooses, a fitted board's is on show. */
export class DisplayPicker {
  readonly element = document.createElement('fieldset');
  chosen?: string;
  /** The display for which this panel was opened. */
  preferred?: string;
  private names = '';
  private readonly split = iconButton('split-horizontal', 'Open in a Panel of Its Own', () =>
    this.openBeside(),
  );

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
    this.element.replaceChildren(...displays.map(({ name, title }) => this.button(name, title)), this.split);
    const { display } = recall();
    const first = displays.find(({ name }) => name === this.preferred) ?? displays.at(1) ?? displays[0];
    this.choose(display?.among === names ? display.name : first.name);
  }

  /** The next offer is taken as the first. */
  forget(): void {
    this.names = '';
    remember({ display: undefined });
  }

  disable(): void {
    this.element.disabled = true;
  }

  private button(name: string, title: string): HTMLButtonElement {
    const button = document.createElement('button');
    button.value = name;
    button.textContent = name.toUpperCase();
    button.title = title;
    button.addEventListener('click', () => this.pick(name));
    return button;
  }

  /** A board's picture moves out, and the VDG's stays here. */
  private openBeside(): void {
    const [vdg, firstBoard] = this.names.split(',');
    post({ kind: 'openBeside', display: this.chosen && this.chosen !== vdg ? this.chosen : firstBoard });
    this.pick(vdg);
  }

  private pick(name: string): void {
    remember({ display: { name, among: this.names } });
    this.choose(name);
  }

  private choose(name: string): void {
    this.chosen = name;
    for (const button of this.element.querySelectorAll<HTMLButtonElement>('button[value]')) {
      button.ariaPressed = String(button.value === name);
    }
    this.onChoose(name);
  }
}
