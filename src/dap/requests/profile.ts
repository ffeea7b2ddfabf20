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
import { Progress } from '../progress';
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
    const { run } = context;
    latest = request;
    const progress = new Progress(context, request, 'Profiling');
    try {
      return await inSlices(
        slices,
        () => latest === request && !request.cancelled && !run.ended,
        progress.report,
      );
    } finally {
      progress.end();
    }
  };

  return {
    capabilities: {},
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
