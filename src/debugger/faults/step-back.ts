import type { Machine } from '../../machine/machine';
import type { StepTest } from '../stepping';
import type { Stop } from '../stop';

/** From a fault, a step back ends just before the instruction at fault, whatever that did to the call stack. */
export function planStepBackToFault(stop: Stop | undefined, machine: Machine): StepTest | undefined {
  if (stop?.kind !== 'exception' && stop?.kind !== 'fault') return undefined;
  const cause = stop.kind === 'exception' ? stop.cause : undefined;
  const { address, before } = cause ?? { address: stop.address, before: Infinity };
  return () => machine.cpu.pc === address && machine.cycles < before;
}
