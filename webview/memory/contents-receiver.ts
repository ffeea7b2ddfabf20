import type { MemoryContents, MemoryUpdate } from '../../src/protocol/memory-messages';
import { withByteChanges } from '../../src/protocol/byte-changes';
import type { Receipt } from '../../src/protocol/receipt';
import { SequenceCheck } from '../../src/protocol/sequence';

/** Makes the extension's updates into whole address spaces again. */
export class ContentsReceiver {
  private readonly sequence: SequenceCheck;
  private last?: MemoryContents;

  constructor(
    answer: (receipt: Receipt) => void,
    private readonly show: (contents: MemoryContents) => void,
  ) {
    this.sequence = new SequenceCheck(answer);
  }

  receive(update: MemoryUpdate): void {
    if (!this.sequence.admits(update)) return;
    const before = update.fresh ? undefined : this.last;
    const bytes = withByteChanges(before?.bytes ?? new Uint8Array(update.size), update.changes);
    const previous = update.previous && withByteChanges(before?.previous ?? bytes, update.previous.changes);
    this.last = { ...update, bytes, previous };
    this.show(this.last);
  }
}
