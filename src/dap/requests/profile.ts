import { ProgressEndEvent, ProgressStartEvent, ProgressUpdateEvent } from '@vscode/debugadapter';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { frameBands } from '../../debugger/profile/bands';
import type { Recording } from '../../debugger/profile/call-tree';
import { exportCpuProfile } from '../../debugger/profile/export';
import { profileOf, type RoutineCost } from '../../debugger/profile/profile';
import { Replay } from '../../debugger/profile/replay';
import { boundsOf } from '../../debugger/profile/stretch';
import type { PictureArguments, PictureBodies } from '../../protocol/picture-messages';
import {
  PROFILE_REQUEST,
  type ProfileArguments,
  type ProfileBody,
  type RoutineBody,
} from '../profile-messages';
import type { Pending } from '../request-router';
import { inSlices } from './in-slices';
import type { RequestContext, RequestGroup } from './request-context';

/** Where the cycles of a stretch of history went. */
export function profileRequests(context: RequestContext): RequestGroup {
  /** The one profile that is still wanted. */
  let latest: Pending | undefined;

  const routineBody = ({ at, ...cost }: RoutineCost): RoutineBody => ({
    ...cost,
    ...context.positions.sourceLine(at),
  });

  /** `cancel`, a newer profile or the end of the launch abandons it. */
  const withProgress = async (slices: Generator<number, Recording>, request: Pending): Promise<Recording> => {
    const { run, client } = context;
    latest = request;
    let reported: number | undefined;
    const report = (done: number): void => {
      const percentage = Math.floor(100 * done);
      if (!client.supportsProgressReporting || percentage === reported) return;
      context.sendEvent(progressEvent(request, percentage, reported === undefined));
      reported = percentage;
    };
    try {
      return await inSlices(slices, () => latest === request && !request.cancelled && !run.ended, report);
    } finally {
      if (reported !== undefined) context.sendEvent(new ProgressEndEvent(progressIdOf(request)));
    }
  };

  return {
    capabilities: { supportsCancelRequest: true },
    handlers: {
      [PROFILE_REQUEST]: async (
        { stretch, cpuprofile }: ProfileArguments,
        request: Pending,
      ): Promise<ProfileBody> => {
        const { session } = context.run;
        const { launch } = session;
        const recording = await withProgress(
          new Replay(session, boundsOf(stretch, session)).record(),
          request,
        );
        const { routines, interrupts, files, ...totals } = profileOf(recording);
        return {
          from: recording.from - launch.start.cycles,
          to: recording.to - launch.start.cycles,
          ...totals,
          routines: routines.map(routineBody),
          interrupts: interrupts.map(routineBody),
          files: files.map(({ file, lines }) => ({
            source: context.positions.source(file),
            lines: lines.flatMap((cost) => {
              const line = context.positions.editorLine({ file, line: cost.line });
              return line === undefined ? [] : { ...cost, line };
            }),
          })),
          cpuprofile: cpuprofile ? exportCpuProfile(recording) : undefined,
        };
      },

      cancel: ({ requestId, progressId }: DebugProtocol.CancelArguments): void => {
        if (requestId !== undefined) context.cancel(requestId);
        if (latest && progressId === progressIdOf(latest)) context.cancel(latest.id);
      },

      'wyvern/frameBands': ({
        display,
      }: PictureArguments<'wyvern/frameBands'>): PictureBodies['wyvern/frameBands'] => {
        const { session, explainer } = context.run;
        const { scan } = explainer.beamFrame(display);
        return {
          scan,
          bands: frameBands(session, scan).map(({ at, ...band }) => ({
            ...band,
            ...context.positions.sourceLine(at),
          })),
        };
      },
    },
  };
}

function progressIdOf({ id }: Pending): string {
  return `profile-${id}`;
}

function progressEvent(request: Pending, percentage: number, isFirst: boolean): DebugProtocol.Event {
  const id = progressIdOf(request);
  const event = isFirst ? new ProgressStartEvent(id, 'Profiling') : new ProgressUpdateEvent(id);
  Object.assign(
    event.body,
    { percentage, message: `${percentage}%` },
    isFirst && { cancellable: true, requestId: request.id },
  );
  return event;
}
