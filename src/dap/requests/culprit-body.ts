import type { Culprit, NamedAddress } from '../../debugger/history/culprit';
import type { CulpritBody, PlaceBody } from '../../protocol/picture-messages';
import type { RequestContext } from './request-context';

/** In the client's paths and lines, and with cycles counted from the program's first instruction. */
export function culpritBody(
  { positions, run }: RequestContext,
  { by, caller, cycles }: Culprit & { cycles: number },
): CulpritBody {
  const placeBody = ({ address, label, at }: NamedAddress): PlaceBody => ({
    address,
    label,
    ...positions.sourceLine(at),
  });
  return {
    by: placeBody(by),
    caller: caller && placeBody(caller),
    cycles: cycles - run.session.launch.start.cycles,
  };
}
