import type { FromScreen, ToScreen } from '../../protocol/screen-messages';
import type { InputEvent, JoystickSide } from '../../machine/input';
import type { Key } from '../../machine/keyboard/keys';
import type { SessionWorker } from '../session-worker';

/** One panel's share of a session's screen channel. It is used as if there were no others. */
export interface Outlet {
  tell(message: FromScreen): void;
  /** The user has turned to this panel, so the sound, the joysticks and the beam's commands are now its own. */
  lead(): void;
  close(): void;
}

type StickEvent = Extract<InputEvent, { kind: 'joystick' }>;

interface Share {
  receive: (message: ToScreen) => void;
  watched: readonly string[];
  /** What it shows, or showed before it was hidden. */
  display?: string;
  listening: boolean;
  keys: readonly Key[];
  sticks: Record<JoystickSide, StickEvent>;
}

const centred = (side: JoystickSide): StickEvent => ({ kind: 'joystick', side, x: 32, y: 32, fire: false });
export const centredSticks = (): Share['sticks'] => ({ right: centred('right'), left: centred('left') });

/** Lets any number of panels use one session's screen channel. */
export class ScreenSplitter {
  /** The leader first. */
  private shares: Share[] = [];

  /** `turned` is called whenever `displayOnShow` may have changed. */
  constructor(
    private readonly worker: Pick<SessionWorker, 'on' | 'tellScreenPort'>,
    private readonly turned?: () => void,
  ) {
    worker.on('screen', (message) => this.fromSession(message));
  }

  /** That of the panel that the user last turned to, passing over a hidden one if another is in sight. */
  get displayOnShow(): string | undefined {
    return (this.shares.find(({ watched }) => watched.length > 0) ?? this.shares.at(0))?.display;
  }

  connect(receive: Share['receive']): Outlet {
    const sticks = centredSticks();
    const share: Share = { receive, watched: [], listening: false, keys: [], sticks };
    this.shares.push(share);
    return {
      tell: (message) => this.fromPanel(share, message),
      lead: () => this.promote(share),
      close: () => this.remove(share),
    };
  }

  private fromSession(message: ToScreen): void {
    for (const share of this.audience(message)) share.receive(message);
    // Each panel drops what its own page has no room for, so none holds up another.
    if (message.kind === 'frame') this.worker.tellScreenPort({ kind: 'shown', display: message.display });
  }

  private audience(message: ToScreen): Share[] {
    if (message.kind === 'audio') return this.shares.filter(({ listening }) => listening).slice(0, 1);
    if (!('display' in message)) return this.shares;
    return this.shares.filter(({ watched }) => watched.includes(message.display));
  }

  private fromPanel(share: Share, message: FromScreen): void {
    if (message.kind === 'watch') {
      share.watched = message.displays;
      share.display = message.displays.at(0) ?? share.display;
      this.sendWatch();
      this.turned?.();
    } else if (message.kind === 'listen') {
      share.listening = message.on;
      this.sendListen();
    } else if (message.kind === 'input') {
      this.input(share, message.event);
    } else {
      this.worker.tellScreenPort(message);
    }
  }

  private input(share: Share, event: InputEvent): void {
    if (event.kind === 'keys') {
      share.keys = event.down;
      this.sendKeys();
    } else if (event.kind === 'joystick') {
      share.sticks[event.side] = event;
      if (share === this.shares[0]) this.sendInput(event);
      else if (event.fire) this.promote(share);
    } else {
      this.sendInput(event);
    }
  }

  private promote(share: Share): void {
    this.reorder([share, ...this.shares.filter((other) => other !== share)]);
  }

  private remove(share: Share): void {
    this.reorder(this.shares.filter((other) => other !== share));
    this.sendKeys();
    this.sendListen();
    this.sendWatch();
  }

  /** The joysticks move to where the new leader has them. */
  private reorder(shares: Share[]): void {
    const [before, after] = [this.shares, shares].map((all) => all.at(0)?.sticks ?? centredSticks());
    this.shares = shares;
    for (const stick of Object.values(after)) {
      const { x, y, fire } = before[stick.side];
      if (stick.x !== x || stick.y !== y || stick.fire !== fire) this.sendInput(stick);
    }
    this.turned?.();
  }

  private sendWatch(): void {
    const displays = [...new Set(this.shares.flatMap(({ watched }) => watched))];
    this.worker.tellScreenPort({ kind: 'watch', displays });
  }

  private sendListen(): void {
    this.worker.tellScreenPort({ kind: 'listen', on: this.shares.some(({ listening }) => listening) });
  }

  private sendKeys(): void {
    this.sendInput({ kind: 'keys', down: [...new Set(this.shares.flatMap(({ keys }) => keys))] });
  }

  private sendInput(event: InputEvent): void {
    this.worker.tellScreenPort({ kind: 'input', event });
  }
}
