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
  private asserted = false;
  private releasedAt = -1;

  /** True if that is a change. */
  drive(asserted: boolean, tick: number): boolean {
    if (asserted === this.asserted) return false;
    this.asserted = asserted;
    if (asserted) this.assertedAt = tick;
    else this.releasedAt = tick;
    return true;
  }

  /** Right for any tick since the change before the last two. */
  assertedAtTick(tick: number): boolean {
    const afterAssert = tick >= this.assertedAt;
    const beforeRelease = tick < this.releasedAt;
    return this.asserted ? afterAssert || beforeRelease : afterAssert && beforeRelease;
  }

  changesAfter(tick: number): boolean {
    return this.assertedAt > tick || this.releasedAt > tick;
  }

  save(): InterruptLineState {
    return { asserted: this.asserted, assertedAt: this.assertedAt, releasedAt: this.releasedAt };
  }

  restore(state: InterruptLineState): void {
    ({ asserted: this.asserted, assertedAt: this.assertedAt, releasedAt: this.releasedAt } = state);
  }
}
