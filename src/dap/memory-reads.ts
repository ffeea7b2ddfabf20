import { MemoryEvent } from '@vscode/debugadapter';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { memoryReference } from './memory';

/** What the client has read. It matches a `memory` event to a view by the reference, not by the address. */
export class MemoryReads {
  private readonly spans = new Map([[memoryReference(0), { start: 0, end: 0x10000 }]]);

  note({ memoryReference: reference, offset = 0, count }: DebugProtocol.ReadMemoryArguments): void {
    const { start, end } = this.spans.get(reference) ?? { start: offset, end: offset };
    this.spans.set(reference, { start: Math.min(start, offset), end: Math.max(end, offset + count) });
  }

  /** All of it, since one write to the SAM or a board can change what any address shows. */
  staleEvents(): DebugProtocol.Event[] {
    return [...this.spans].map(
      ([reference, { start, end }]) => new MemoryEvent(reference, start, end - start),
    );
  }
}
