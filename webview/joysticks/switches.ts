/** Four PAL frames, so that a game that looks every other frame still sees a tap. */
const SHORTEST_PRESS_MS = 80;

/** Keys and buttons that serve a joystick. The machine queues its keys but not these, so a tap is stretched. */
export class Switches {
  private readonly closed = new Map<string, { since: number; opening?: ReturnType<typeof setTimeout> }>();

  constructor(private readonly onChange: () => void) {}

  isDown(name: string): boolean {
    return this.closed.has(name);
  }

  set(name: string, down: boolean): void {
    const state = this.closed.get(name);
    clearTimeout(state?.opening);
    if (down) {
      if (!state || state.opening !== undefined) this.closed.set(name, { since: performance.now() });
      this.onChange();
    } else if (state) {
      const open = (): void => {
        this.closed.delete(name);
        this.onChange();
      };
      state.opening = setTimeout(open, Math.max(0, state.since + SHORTEST_PRESS_MS - performance.now()));
    }
  }

  releaseAll(): void {
    for (const name of this.closed.keys()) this.set(name, false);
  }
}
