import type { RegisterArguments, RegisterBodies } from '../../protocol/register-messages';
import { chipBodies } from '../chip-bodies';
import { editing, type RequestContext, type RequestGroup } from './request-context';

/** What the register panel asks for. */
export function registerRequests(context: RequestContext): RequestGroup {
  return {
    capabilities: {},
    handlers: {
      'wyvern/registers': (): RegisterBodies['wyvern/registers'] => {
        const { inspector, session } = context.run;
        return { chips: chipBodies(inspector), running: !session.stop };
      },
      'wyvern/flipRegisterBit': editing(
        context,
        ({ path, bit }: RegisterArguments<'wyvern/flipRegisterBit'>) => context.run.inspector.flip(path, bit),
      ),
    },
  };
}
