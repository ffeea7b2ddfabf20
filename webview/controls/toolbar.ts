import type { Choices } from '../../src/protocol/choices';
import type { ScreenStatus } from '../../src/protocol/screen-messages';
import { type Speed, speedLabel, SPEEDS } from '../../src/protocol/speeds';
import { post } from '../host';
import { Dropdown, iconButton } from './widgets';

/** The controls over the picture. */
export class Toolbar {
  readonly element = document.createElement('div');
  private muted = false;
  private readonly speed = new Dropdown<Speed>('Speed', speedLabel, (speed) =>
    post({ kind: 'speed', speed }),
  );
  private readonly mute = iconButton('unmute', 'Mute', () => this.choose({ muted: !this.muted }));

  constructor(
    zoom: HTMLElement,
    private readonly choose: (change: Partial<Choices>) => void,
  ) {
    Object.assign(this.element, { className: 'toolbar', role: 'group', ariaLabel: 'Screen' });
    const save = iconButton('device-camera', 'Save as PNG', () => post({ kind: 'savePicture' }));
    this.element.append(zoom, this.speed.element, this.mute, save);
    this.speed.show(SPEEDS, 1);
    this.showMachine(undefined);
  }

  /** Undefined while there is no session. */
  showMachine(status: ScreenStatus | undefined): void {
    this.speed.element.disabled = !status;
    if (status) this.speed.show([...new Set([...SPEEDS, status.speed])], status.speed);
  }

  showChoices({ muted }: Choices): void {
    this.muted = muted;
    this.mute.ariaPressed = String(muted);
    this.mute.className = `codicon codicon-${muted ? 'mute' : 'unmute'}`;
  }
}
