import type { InputEvent } from '../../machine/input';
import type { Player } from './player';

/**
 * What the user does while the machine is in the past. Pressing something takes over and starts a new future.
 * Letting go, as happens when the screen loses the focus, must not throw the old one away, so it waits.
 */
export class LiveInput {
  /** The latest for the keys, and for each joystick. */
  private readonly waiting = new Map<string, InputEvent>();

  constructor(private readonly player: Player) {}

  take(event: InputEvent, machine: 'running' | 'stopped' | 'rewinding'): void {
    const held = whatIsHeld(event);
    const waits =
      machine === 'rewinding' || (this.player.hasFuture && !takesOver(event, machine === 'running'));
    if (held) this.waiting.delete(held);
    if (!waits) {
      this.player.input(event);
      this.catchUp();
    } else {
      this.keep(event);
    }
  }

  /** For when the machine is back in the present. */
  keep(event: InputEvent): void {
    const held = whatIsHeld(event);
    if (held) this.waiting.set(held, event);
  }

  held(): InputEvent[] {
    return [...this.waiting.values()];
  }

  /** Once the machine is back in the present, brings it up to date with what the user is holding. */
  catchUp(): void {
    if (this.waiting.size === 0 || this.player.hasFuture) return;
    for (const event of this.waiting.values()) this.player.input(event);
    this.waiting.clear();
  }
}

function whatIsHeld(event: InputEvent): string | undefined {
  return event.kind === 'keys' ? 'keys' : event.kind === 'joystick' ? event.side : undefined;
}

function takesOver(event: InputEvent, running: boolean): boolean {
  if (event.kind === 'keys') return event.down.length > 0;
  if (event.kind !== 'joystick') return true;
  // The mouse crosses the screen of a stopped machine on its way to other things.
  return event.fire || (running && (event.x !== 32 || event.y !== 32));
}
