import type { DebugProtocol } from '@vscode/debugprotocol';
import { hex16 } from '../../base/hex';
import { InputError } from '../../base/input-error';
import { Activity } from '../../chips/mc6809/mc6809';
import { bindCode } from '../../debugger/breakpoints/places';
import type { Debugger } from '../../debugger/debugger';
import type { Step } from '../../debugger/stepping';
import { displayNamed } from '../../machine/display-named';
import { NOT_BUILT } from '../client-positions';
import * as custom from '../custom-messages';
import { memoryReference } from '../memory';
import { Refusal } from '../request-router';
import type { RequestContext, RequestGroup } from './request-context';

const INTO_FIRMWARE = 1;
const INTO_INTERRUPT = 2;

/** Running, stepping and pausing, in both directions. */
export function executionRequests(context: RequestContext): RequestGroup {
  const go = (action: (session: Debugger) => void): void => {
    const { run } = context;
    if (!run.session.stop || run.held)
      throw new Refusal('notStopped', 'the machine is running; pause it first');
    context.afterResponse(() => run.proceed(action));
  };
  const step =
    (kind: Step['kind']) =>
    ({ granularity, targetId }: DebugProtocol.StepInArguments) => {
      const { stepInto = [] } = context.run.session.launch.build.settings;
      const byInstruction = granularity === 'instruction';
      const intoFirmware = byInstruction || targetId !== undefined || stepInto.includes('firmware');
      const intoInterrupts = targetId === INTO_INTERRUPT || stepInto.includes('interrupts');
      go((session) => session.step({ kind, byInstruction, intoFirmware, intoInterrupts }));
    };

  return {
    capabilities: {
      supportsStepBack: true,
      supportsSteppingGranularity: true,
      supportsStepInTargetsRequest: true,
      supportsGotoTargetsRequest: true,
    },
    handlers: {
      continue: () => {
        const { held, session } = context.run;
        if (held) held.resume();
        else if (session.stop) go(() => session.resume());
        return { allThreadsContinued: true };
      },
      next: step('over'),
      stepIn: step('in'),
      stepOut: step('out'),
      stepInTargets: () => ({
        targets: [
          { id: INTO_FIRMWARE, label: 'Into the firmware, if this line calls it' },
          { id: INTO_INTERRUPT, label: 'Into an interrupt, if one comes' },
        ],
      }),
      stepBack: ({ granularity }: DebugProtocol.StepBackArguments) =>
        go((session) => session.stepBack(granularity === 'instruction')),
      reverseContinue: () => go((session) => session.reverseContinue()),
      pause: () => {
        const { run } = context;
        context.afterResponse(() => run.pause());
      },

      gotoTargets: ({ source, line }: DebugProtocol.GotoTargetsArguments) => {
        const { positions, run } = context;
        const builtLine = positions.builtLine(source, line);
        if (builtLine === undefined) throw new InputError(NOT_BUILT);
        const { sites, at } = bindCode(
          { kind: 'line', path: positions.ourPath(source), line: builtLine },
          run.session,
        );
        const { sources } = run.session;
        const addresses = sites.flatMap(({ address, placement }) => {
          const here = placement ? sources.addressOf(placement) : address;
          return here ?? [];
        });
        if (addresses.length === 0) throw new InputError('the code of that line is not in memory now');
        // A target's id is its address, plus one because some clients take 0 for none.
        const targets = addresses.map((address) => ({
          id: address + 1,
          label: sources.describe(address) ?? hex16(address),
          line: (at && positions.editorLine(at, source)) ?? line,
          instructionPointerReference: memoryReference(address),
        }));
        return { targets };
      },
      goto: ({ targetId }: DebugProtocol.GotoArguments) => {
        if (targetId < 1 || targetId > 0x10000) throw new InputError(`there is no target ${targetId}`);
        go((session) => {
          const { cpu } = session.machine;
          session.edit(() => Object.assign(cpu, { pc: targetId - 1, activity: Activity.Running }));
          session.stop = { kind: 'goto' };
        });
      },

      [custom.STEP_BEAM_REQUEST]: ({ unit, display: name }: custom.StepBeamArguments) => {
        const { run } = context;
        const display = displayNamed(run.session.machine, name);
        context.afterResponse(() => run.proceedUnasked((session) => session.stepBeam(unit, display)));
      },
      [custom.GO_TO_CYCLE_REQUEST]: ({ cycles }: custom.GoToCycleArguments) => {
        const { run } = context;
        context.afterResponse(() =>
          run.proceedUnasked((session) => session.goTo({ cycles: session.launch.start.cycles + cycles })),
        );
      },
    },
  };
}
