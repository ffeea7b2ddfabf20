/** An update may be changes to the one before, so each is numbered, and the page says how far it has got. */
import type { Receipt } from './receipt';

export interface Stamp {
  serial: number;
  /** It relies on no earlier update. */
  fresh?: true;
  wantsReceipt?: true;
}

/** The page's end. */
export class SequenceCheck {
  private expected?: number;

  constructor(private readonly answer: (receipt: Receipt) => void) {}

  /** Whether the update can be used. After a gap none can, until a fresh one. */
  admits({ serial, fresh, wantsReceipt }: Stamp): boolean {
    const inStep = fresh ?? serial === this.expected;
    this.expected = inStep ? serial + 1 : undefined;
    if (!inStep) this.answer({ kind: 'received', serial, outOfStep: true });
    else if (wantsReceipt) this.answer({ kind: 'received', serial });
    return inStep;
  }
}
