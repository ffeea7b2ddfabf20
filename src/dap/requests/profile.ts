import { ProgressEndEvent, ProgressStartEvent, ProgressUpdateEvent } from '@vscode/debugadapter';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { frameBands } from '../../debugger/profile/bands';
import type { Recording } from '../../debugger/profile/call-tree';
import { exportCpuProfile } from '../../debugger/profile/export';
import { profileOf, type RoutineCost } from '../../debugger/profile/profile';
import { Replay } from '../../debugger/profile/replay';
import { boundsOf } from '../../debugger/profile/stretch';
import type { PictureArguments, PictureBodies } from '../picture-messages';
import {
  PROFILE_REQUEST,
  type ProfileArguments,
  type ProfileBody,
  type RoutineBody,
} from '../profile-messages';
import { inSlices } from './in-slices';
import type { RequestContext, RequestGroup } from './request-context';

/** Where the cycles of a stretch of history went. */
export function profileRequests(context: RequestContext): RequestGroup {
  let profiles = 0;
  /** The progress ID of the one profile that is still wanted. */
  let wanted: string | undefined;

  const routineBody = ({ at, ...cost }: RoutineCost): RoutineBody => ({
    ...cost,
    ...context.positions.sourceLine(at),
  });

  /** `cancel`, a newer profile or the end of the launch abandons it. */
  const withProgress = async (slices: Generator<number, Recording>): Promise<Recording> => {
    const { run, client } = context;
    const id = (wanted = `profile-${++profiles}`);
    let reported: number | undefined;
    const report = (done: number): void => {
      const percentage = Math.floor(100 * done);
      if (!client.supportsProgressReporting || percentage === reported) return;
      context.sendEvent(progressEvent(id, percentage, reported === undefined));
      reported = percentage;
    };
    try {
      return await inSlices(slices, () => wanted === id && !run.ended, report);
    } finally {
      if (reported !== undefined) context.sendEvent(new ProgressEndEvent(id));
    }
  };

  return {
    capabilities: { supportsCancelRequest: true },
    handlers: {
      [PROFILE_REQUEST]: async ({ stretch, cpuprofile }: ProfileArguments): Promise<ProfileBody> => {
        const { session } = context.run;
        const { sources, launch } = session;
        const recording = await withProgress(new Replay(session.player, boundsOf(stretch, session)).record());
        const { routines, interrupts, files, ...totals } = profileOf(recording, sources);
        return {
          from: recording.from - launch.start.cycles,
          to: recording.to - launch.start.cycles,
          ...totals,
          routines: routines.map(routineBody),
          interrupts: interrupts.map(routineBody),
          files: files.map(({ file, lines }) => ({
            source: context.positions.source(file),
            lines: lines.map((cost) => ({ ...cost, line: context.positions.clientLine(cost.line) })),
          })),
          cpuprofile: cpuprofile ? exportCpuProfile(recording, sources) : undefined,
        };
      },

      cancel: ({ progressId }: DebugProtocol.CancelArguments): void => {
        if (progressId === wanted) wanted = undefined;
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

function progressEvent(id: string, percentage: number, isFirst: boolean): DebugProtocol.Event {
  const event = isFirst ? new ProgressStartEvent(id, 'Profiling') : new ProgressUpdateEvent(id);
  Object.assign(event.body, { percentage, message: `${percentage}%` }, isFirst && { cancellable: true });
  return event;
}
