import type { RegisterArguments, RegisterBodies } from '../../protocol/register-messages';
import { chipBodies } from '../chip-bodies';
import type { Pending } from '../request-router';
import { culpritBody } from './culprit-body';
import { inSlices } from './in-slices';
import { editing, type RequestContext, type RequestGroup } from './request-context';

/** What the register panel asks for. */
export function registerRequests(context: RequestContext): RequestGroup {
  return {
    capabilities: {},
    handlers: {
      'wyvern/registers': (): RegisterBodies['wyvern/registers'] => {
        const { inspector, session } = context.run;
        return { chips: chipBodies(inspector, session.sources), running: !session.stop };
      },
      'wyvern/setChipRegister': editing(
        context,
        ({ path, value }: RegisterArguments<'wyvern/setChipRegister'>) =>
          context.run.inspector.set(path, value),
      ),
      'wyvern/flipRegisterBit': editing(
        context,
        ({ path, bit }: RegisterArguments<'wyvern/flipRegisterBit'>) =>
          context.run.inspector.setBit(path, bit),
      ),
      'wyvern/registerWriter': async (
        { path }: RegisterArguments<'wyvern/registerWriter'>,
        request: Pending,
      ): Promise<RegisterBodies['wyvern/registerWriter']> => {
        const { run } = context;
        const { frames } = run.session.machine;
        const write = await inSlices(
          run.registerWriters.search(path),
          () => !request.cancelled && !run.ended,
        );
        return {
          write: write && {
            ...culpritBody(context, write),
            framesAgo: frames - write.frames,
            left: write.left,
          },
        };
      },
    },
  };
}
