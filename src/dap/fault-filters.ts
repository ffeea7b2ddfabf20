/** The faults as a client's exception filters. */
import type { DebugProtocol } from '@vscode/debugprotocol';
import { FAULT_NAMES, type FaultName, FAULTS } from '../debugger/faults/fault';

/** These share a row, since on a laptop each row is one less for the user's own breakpoints. */
const GOING_ASTRAY: readonly FaultName[] = ['badReturn', 'wildJump', 'overwrittenCode'];
const ASTRAY = 'goingAstray';

export const FAULT_FILTERS: DebugProtocol.ExceptionBreakpointsFilter[] = [
  {
    filter: ASTRAY,
    label: 'Going astray',
    description: 'A mismatched return, a wild jump, or running overwritten code',
    default: true,
  },
  ...FAULT_NAMES.filter((name) => !GOING_ASTRAY.includes(name)).map((filter) => {
    const { title, description, byDefault } = FAULTS[filter];
    return { filter, label: title, description, default: byDefault };
  }),
];

/** Any fault can also be asked for by its own name. */
export function faultsIn(filter: string): readonly FaultName[] {
  return filter === ASTRAY ? GOING_ASTRAY : FAULT_NAMES.filter((name) => name === filter);
}
