import type { FrameAxis } from '../../src/protocol/register-messages';

/** A pulse that outlasts its line or frame goes on from the start of the next. */
export function syncSpans({ sync, total }: FrameAxis): [start: number, length: number][] {
  if (!sync) return [];
  const over = Math.min(sync.start + sync.length - total, sync.start);
  if (over <= 0) return [[sync.start, Math.min(sync.length, total - sync.start)]];
  return [
    [sync.start, total - sync.start],
    [0, over],
  ];
}
