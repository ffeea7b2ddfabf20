import type { ScreenStatus } from '../../src/protocol/screen-messages';
import { DEFAULT_CHOICES, type Choices } from '../../src/protocol/choices';
import { type Speed, speedLabel, SPEEDS } from '../../src/protocol/speeds';
import { post } from '../host';
import { Dropdown, iconButton } from './widgets';

type Switch = 'muted' | 'keyboardShown' | 'optionsShown';

export class Toolbar {
  readonly element = document.createElement('div');
  private choices = DEFAULT_CHOICES;
  private readonly speed = new Dropdown<Speed>('Speed', speedLabel, (speed) =>
    post({ kind: 'speed', speed }),
  );
  private readonly needMachine = [
    this.speed.element,
    iconButton('debug-step-over', 'Advance One Frame', () => post({ kind: 'advanceFrame' })),
    iconButton(
      'refresh',
      'Warm Reset',
      () => reset(false),
      'Warm Reset: the reset button, which keeps memory',
    ),
    iconButton('plug', 'Cold Reset', () => reset(true), 'Cold Reset: off and on, which clears memory'),
  ];
  private readonly switches: Record<Switch, HTMLButtonElement> = {
    muted: this.toggle('muted', 'unmute', 'Mute'),
    keyboardShown: this.toggle('keyboardShown', 'record-keys', 'Keyboard and Matrix'),
    optionsShown: this.toggle(
      'optionsShown',
      'settings',
      'Options',
      'Options: typing, joysticks, artifact colours',
    ),
  };

  constructor(private readonly choose: (change: Partial<Choices>) => void) {
    this.element.className = 'toolbar';
    this.element.role = 'group';
    this.element.ariaLabel = 'Machine';
    const save = iconButton('device-camera', 'Save as PNG', () => post({ kind: 'savePicture' }));
    this.element.append(...this.needMachine, save, ...Object.values(this.switches));
    this.speed.show(SPEEDS, 1);
    this.showMachine(undefined);
  }

  /** Undefined while there is no session. */
  showMachine(status: ScreenStatus | undefined): void {
    for (const control of this.needMachine) control.disabled = !status;
    if (status) this.speed.show([...new Set([...SPEEDS, status.speed])], status.speed);
  }

  showChoices(choices: Choices): void {
    this.choices = choices;
    for (const [name, button] of Object.entries(this.switches))
      button.ariaPressed = String(choices[name as Switch]);
    this.switches.muted.className = `codicon codicon-${choices.muted ? 'mute' : 'unmute'}`;
  }

  private toggle(name: Switch, icon: string, label: string, hint?: string): HTMLButtonElement {
    return iconButton(icon, label, () => this.choose({ [name]: !this.choices[name] }), hint);
  }
}

function reset(cold: boolean): void {
  post({ kind: 'input', event: { kind: 'reset', cold } });
}
