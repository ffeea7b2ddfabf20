import { byteChanges } from '../../protocol/byte-changes';
import type { Receipt } from '../../protocol/receipt';
import { SendWindow } from '../../protocol/send-window';
import type { MemoryContents, MemoryUpdate } from '../../protocol/memory-messages';

/** Sends the memory view's page the bytes that have changed, and no faster than it takes them. */
export class ContentsSender {
  private readonly window = new SendWindow(() => performance.now());
  private waiting?: MemoryContents;
  /** What the page will have once all that is in flight has come. */
  private onPage?: MemoryContents;

  constructor(private readonly post: (update: MemoryUpdate) => void) {}

  /** It takes the place of any that is waiting. */
  send(contents: MemoryContents): void {
    this.waiting = { ...contents, labels: contents.labels ?? this.waiting?.labels };
    this.sendIfRoom();
  }

  /** False if the page is out of step, and must be sent everything afresh. */
  settle(receipt: Receipt): boolean {
    if (!this.window.settle(receipt)) return false;
    this.sendIfRoom();
    return true;
  }

  /** Forgets what the page has, and what was waiting for it. */
  startAfresh(): void {
    this.window.startAfresh();
    this.onPage = this.waiting = undefined;
  }

  private sendIfRoom(): void {
    const contents = this.waiting;
    if (!contents || !this.window.hasRoomForBulk) return;
    const { bytes, previous, ...rest } = contents;
    if (this.onPage?.bytes.length !== bytes.length) this.startAfresh();
    const changes = byteChanges(this.onPage?.bytes, bytes);
    const previousChanges = previous && byteChanges(this.onPage?.previous ?? bytes, previous);
    this.onPage = contents;
    this.waiting = undefined;
    this.post({
      ...rest,
      ...this.window.stamp((changes?.length ?? 0) + (previousChanges?.length ?? 0)),
      kind: 'update',
      size: bytes.length,
      changes,
      previous: previous && { changes: previousChanges },
    });
  }
}
