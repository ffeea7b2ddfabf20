import type { DebugProtocol } from '@vscode/debugprotocol';
import { InputError } from '../../base/input-error';
import { FIRMWARE_SOURCES } from '../../firmware/sources';
import { chipRows } from '../chip-rows';
import * as custom from '../custom-messages';
import { THREAD_ID } from '../stop-events';
import { timing } from '../variables/timing-variables';
import { frameScope } from './frame-scope';
import { editing, forClient, type RequestContext, type RequestGroup } from './request-context';
import { stackFrames } from './stack-frames';

/** Looking at the machine, and changing what is seen. */
export function inspectionRequests(context: RequestContext): RequestGroup {
  return {
    capabilities: {
      supportsSetVariable: true,
      supportsDelayedStackTraceLoading: true,
    },
    handlers: {
      threads: () => ({ threads: [{ id: THREAD_ID, name: '6809' }] }),
      stackTrace: (args: DebugProtocol.StackTraceArguments) => stackFrames(context, args),
      scopes: () => ({ scopes: context.run.variables.scopes() }),
      variables: (args: DebugProtocol.VariablesArguments) => ({
        variables: context.run.variables.list(args).map((variable) => forClient(context, variable)),
      }),
      setVariable: editing(context, (args: DebugProtocol.SetVariableArguments) =>
        forClient(context, context.run.variables.set(args, frameScope(context.run.session))),
      ),
      source: ({ source, sourceReference }: DebugProtocol.SourceArguments) => {
        const content =
          context.disassembled.text(source?.sourceReference ?? sourceReference) ??
          context.positions.builtText({ sourceReference, ...source })?.text ??
          FIRMWARE_SOURCES.get(context.positions.ourPath({ sourceReference, ...source }));
        if (content === undefined)
          throw new InputError(
            'only the firmware, disassembled code and the text that was built are served by reference',
          );
        return { content, mimeType: 'text/x-6809' };
      },

      [custom.TIMING_REQUEST]: ({ display }: custom.TimingArguments) => timing(context.run.session, display),
      [custom.CHIPS_REQUEST]: (): custom.ChipsBody => ({
        chips: chipRows(context.run.inspector),
        boards: context.run.session.launch.build.settings.boards ?? [],
      }),
    },
  };
}
