import type { Key } from '../../src/machine/keyboard/keys';

/** A key is down while it is held on the user's keyboard or on the clickable one. Only changes are sent. */
export class KeyMerger {
  private readonly held = { typed: [] as Key[], clicked: [] as Key[] };
  private sent = '';

  constructor(private readonly send: (down: Key[]) => void) {}

  hold(source: 'typed' | 'clicked', keys: Key[]): void {
    this.held[source] = keys;
    const down = [...new Set([...this.held.typed, ...this.held.clicked])];
    if (down.join(' ') !== this.sent) this.send(down);
    this.sent = down.join(' ');
  }
}
