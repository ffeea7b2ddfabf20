import type { DebugProtocol } from '@vscode/debugprotocol';
import type { Debugger } from '../../debugger/debugger';
import { stackTrace } from '../../debugger/stack-trace';
import { type ClientPositions, clientSource } from '../client-positions';
import { memoryReference } from '../memory';

export function stackFrames(
  session: Debugger,
  { startFrame = 0, levels = 0 }: DebugProtocol.StackTraceArguments,
  positions: ClientPositions,
): DebugProtocol.StackTraceResponse['body'] {
  const frames = stackTrace(session).map(({ name, address, at, inRom }, index) => ({
    id: index + 1,
    name,
    instructionPointerReference: memoryReference(address),
    source: at && clientSource(at.file),
    line: at ? positions.clientLine(at.line) : 0,
    column: at ? positions.clientColumn(1) : 0,
    presentationHint: inRom ? ('subtle' as const) : undefined,
  }));
  return {
    stackFrames: frames.slice(startFrame, levels ? startFrame + levels : undefined),
    totalFrames: frames.length,
  };
}
