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
  const inDisassembly = (address: number): { source: DebugProtocol.Source; line: number } => {
    const { source, line } = disassembled.locate(session.machine, address);
    return { source, line: positions.clientLine(line) };
  };
  return {
    stackFrames: wanted.map(({ name, address, at, inRom }, index) => {
      const { source, line } = at ? positions.locate(at) : inDisassembly(address);
      return {
        id: startFrame + index + 1,
        name,
        instructionPointerReference: memoryReference(address),
        source,
        line,
        column: positions.clientColumn(1),
        presentationHint: inRom ? 'subtle' : undefined,
      };
    }),
    totalFrames: trace.length,
  };
}
