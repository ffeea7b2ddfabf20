export interface InterruptLineState {
  asserted: boolean;
  assertedAt: number;
  releasedAt: number;
}

/**
 * IRQ or FIRQ, with the ticks of its last two changes. The CPU acts on the level of a cycle ago, and a PIA
 * that is catching up reports edges from the past, so the present level is not enough.
 */
export class InterruptLine {
  assertedAt = -1;
  /** 1 while asserted. */
  request = 0;
  private releasedAt = -1;

  drive(request: number, tick: number): void {
    if (request === this.request) return;
    this.request = request;
    if (request) this.assertedAt = tick;
    else this.releasedAt = tick;
  }

  /** Right for any tick since the change before the last two. */
  assertedAtTick(tick: number): boolean {
    const afterAssert = tick >= this.assertedAt;
    const beforeRelease = tick < this.releasedAt;
    return this.request ? afterAssert || beforeRelease : afterAssert && beforeRelease;
  }

  changesAfter(tick: number): boolean {
    return this.assertedAt > tick || this.releasedAt > tick;
  }

  save(): InterruptLineState {
    return { asserted: this.request === 1, assertedAt: this.assertedAt, releasedAt: this.releasedAt };
  }

  restore(state: InterruptLineState): void {
    this.request = state.asserted ? 1 : 0;
    ({ assertedAt: this.assertedAt, releasedAt: this.releasedAt } = state);
  }
}
