import type { DebugProtocol } from '@vscode/debugprotocol';
import { hex16, hexBytes } from '../../base/hex';
import { InputError } from '../../base/input-error';
import type { Debugger } from '../../debugger/debugger';
import { compileSubject } from '../../debugger/expressions/subject';
import { splitFormat } from '../../debugger/expressions/value-format';
import { type AddressSpace, addressSpaces } from '../../debugger/inspection/address-spaces';
import { disassembleAround } from '../../debugger/inspection/disassembly';
import { labelsIn } from '../../debugger/inspection/space-labels';
import { screenFormat } from '../../machine/video/screen-format';
import type { MemoryBody } from '../../protocol/memory-messages';
import * as custom from '../custom-messages';
import { locate, readMemory, responseAddress, toBase64, writeMemory } from '../memory';
import type { MemoryReads } from '../memory-reads';
import { frameScope } from './frame-scope';
import { editing, type RequestContext, type RequestGroup } from './request-context';

/** Memory as bytes and as instructions. */
export function memoryRequests(context: RequestContext, reads: MemoryReads): RequestGroup {
  return {
    capabilities: {
      supportsReadMemoryRequest: true,
      supportsWriteMemoryRequest: true,
      supportsDisassembleRequest: true,
    },
    handlers: {
      readMemory: (args: DebugProtocol.ReadMemoryArguments) => {
        const body = readMemory(context.run.session, args);
        reads.note(args);
        return body;
      },
      writeMemory: editing(context, (args: DebugProtocol.WriteMemoryArguments) =>
        writeMemory(context.run.session, args),
      ),
      disassemble: (args: DebugProtocol.DisassembleArguments) => ({
        instructions: instructions(context, args),
      }),

      [custom.MEMORY_REQUEST]: ({
        space: name,
        expression,
        withLabels,
      }: custom.MemoryArguments): MemoryBody => {
        const { session, inspector } = context.run;
        const spaces = addressSpaces(session.machine);
        const space = spaces.find((each) => each.name === name) ?? spaces[0];
        const previous = inspector.previousMemory(space.name);
        return {
          spaces: spaces.map((each) => each.name),
          space: space.name,
          data: toBase64(space.copy()),
          previous: previous && toBase64(previous),
          labels: withLabels ? labelsIn(space, session) : undefined,
          target: expression ? targetIn(space, expression, session) : undefined,
          screen: space.offsetAt ? undefined : screenFormat(session.machine),
          running: !session.stop,
        };
      },
    },
  };
}

function instructions(
  { run: { session }, positions }: RequestContext,
  {
    memoryReference,
    offset,
    instructionOffset = 0,
    instructionCount,
    resolveSymbols = true,
  }: DebugProtocol.DisassembleArguments,
): DebugProtocol.DisassembledInstruction[] {
  const { space, start } = locate(session.machine, memoryReference, offset);
  if (space.name)
    throw new InputError(`only the CPU's addresses can be disassembled, not those of ${space.name}`);
  const rows = disassembleAround(session, start, instructionOffset, instructionCount, resolveSymbols);
  return rows.map(({ address, bytes, text, label, placement }) => {
    const { source: location, line } = positions.sourceLine(placement?.at);
    return {
      address: responseAddress(address),
      instruction: text,
      instructionBytes: hexBytes(bytes),
      symbol: label,
      location,
      line,
      presentationHint: bytes.length ? undefined : 'invalid',
    };
  });
}

function targetIn(space: AddressSpace, text: string, session: Debugger): MemoryBody['target'] {
  try {
    const scope = frameScope(session);
    const { expression, format } = splitFormat(text, scope);
    const { value } = compileSubject(expression, format, scope)();
    return value >= 0 && value < space.size
      ? { address: value }
      : { problem: `this memory is ${hex16(0)} to ${hex16(space.size - 1)}` };
  } catch (error) {
    if (error instanceof InputError) return { problem: error.message };
    throw error;
  }
}
