import type { Mc6809 } from '../../chips/mc6809/mc6809';
import type { FlowObserver } from '../../chips/mc6809/pins';

type Listener<Arguments extends unknown[]> = (...told: Arguments) => void;

const NOBODY = (): void => undefined;

/** A listener that is alone is called directly, because a call or a return comes every few instructions. */
function both<Arguments extends unknown[]>(
  first: Listener<Arguments> = NOBODY,
  second: Listener<Arguments> = NOBODY,
): Listener<Arguments> {
  if (first === NOBODY) return second;
  if (second === NOBODY) return first;
  return (...told) => {
    first(...told);
    second(...told);
  };
}

/** Adds an observer to any that the CPU has already. Each is told after those that were there before it. */
export function observe(cpu: Mc6809, added: Partial<FlowObserver>): void {
  const earlier = cpu.observer;
  cpu.observer = {
    called: both(earlier?.called, added.called),
    interrupted: both(earlier?.interrupted, added.interrupted),
    jumped: both(earlier?.jumped, added.jumped),
    undocumented: both(earlier?.undocumented, added.undocumented),
  };
}
