import type { DebugProtocol } from '@vscode/debugprotocol';
import { InputError } from '../../base/input-error';
import { compileShown } from '../../debugger/show-expression';
import { FIRMWARE_SOURCES } from '../../firmware/sources';
import { chipRows } from '../chip-rows';
import { ourPath } from '../client-positions';
import * as custom from '../custom-messages';
import { memoryReference, readMemory, writeMemory } from '../memory';
import { THREAD_ID } from '../stop-events';
import type { RequestContext, RequestGroup } from './request-context';
import { stackFrames } from './stack-frames';

/** Looking at the machine, and changing what is seen. */
export function inspectionRequests(context: RequestContext): RequestGroup {
  const editing =
    <Arguments, Body>(handler: (args: Arguments) => Body) =>
    (args: Arguments): Body => {
      const body = handler(args);
      context.edited();
      return body;
    };

  return {
    capabilities: {
      supportsSetVariable: true,
      supportsEvaluateForHovers: true,
      supportsReadMemoryRequest: true,
      supportsWriteMemoryRequest: true,
      supportsDelayedStackTraceLoading: true,
    },
    handlers: {
      threads: () => ({ threads: [{ id: THREAD_ID, name: '6809' }] }),
      stackTrace: (args: DebugProtocol.StackTraceArguments) =>
        stackFrames(context.run.session, args, context.positions),
      scopes: () => ({ scopes: context.run.variables.scopes() }),
      variables: ({ variablesReference }: DebugProtocol.VariablesArguments) => ({
        variables: context.run.variables.list(variablesReference),
      }),
      setVariable: editing((args: DebugProtocol.SetVariableArguments) => context.run.variables.set(args)),
      evaluate: ({ expression }: DebugProtocol.EvaluateArguments) => {
        const { text, address } = compileShown(expression, context.run.session)();
        return {
          result: text,
          variablesReference: 0,
          memoryReference: address === undefined ? undefined : memoryReference(address),
        };
      },
      readMemory: (args: DebugProtocol.ReadMemoryArguments) => readMemory(context.run.session, args),
      writeMemory: editing((args: DebugProtocol.WriteMemoryArguments) =>
        writeMemory(context.run.session, args),
      ),
      source: ({ source, sourceReference }: DebugProtocol.SourceArguments) => {
        const content = FIRMWARE_SOURCES.get(ourPath({ sourceReference, ...source }));
        if (content === undefined) throw new InputError('only the built-in firmware is served by reference');
        return { content, mimeType: 'text/x-6809' };
      },

      [custom.CHIPS_REQUEST]: (): custom.ChipsBody => ({
        chips: chipRows(context.run.inspector),
        boards: context.run.session.launch.build.settings.boards ?? [],
      }),
      [custom.SET_CHIP_REGISTER_REQUEST]: editing(({ path, value }: custom.SetChipRegisterArguments) =>
        context.run.inspector.set(path, value),
      ),
    },
  };
}
