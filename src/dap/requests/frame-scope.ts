import { stackTrace, type TraceEntry } from '../../debugger/calls/stack-trace';
import type { Debugger } from '../../debugger/debugger';
import { type EvaluationScope, seenFrom } from '../../debugger/expressions/evaluate';

/** A frame's id is its place in the trace, from 1. */
export function frameOf(session: Debugger, frameId = 1): TraceEntry | undefined {
  return stackTrace(session)[frameId - 1];
}

/** Names as the frame's line sees them, or as another line does while the frame is current. */
export function frameScope(
  session: Debugger,
  frameId?: number,
  line?: { file: string; line: number },
): EvaluationScope {
  const frame = frameOf(session, frameId);
  const at = line ?? frame?.at;
  return seenFrom(at && { file: at.file, line: at.line, placement: frame?.placement }, session);
}
