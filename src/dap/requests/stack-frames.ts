import type { DebugProtocol } from '@vscode/debugprotocol';
import { stackTrace } from '../../debugger/calls/stack-trace';
import { memoryReference } from '../memory';
import type { RequestContext } from './request-context';

export function stackFrames(
  { run: { session }, positions, disassembled }: RequestContext,
  { startFrame = 0, levels = 0 }: DebugProtocol.StackTraceArguments,
): DebugProtocol.StackTraceResponse['body'] {
  const trace = stackTrace(session);
  const wanted = trace.slice(startFrame, levels ? startFrame + levels : undefined);
  return {
    stackFrames: wanted.map(({ name, address, at, inRom }, index) => {
      const { source, line } = at
        ? { source: positions.source(at.file), line: at.line }
        : disassembled.locate(session.machine, address);
      return {
        id: startFrame + index + 1,
        name,
        instructionPointerReference: memoryReference(address),
        source,
        line: positions.clientLine(line),
        column: positions.clientColumn(1),
        presentationHint: inRom ? 'subtle' : undefined,
      };
    }),
    totalFrames: trace.length,
  };
}
