import type { Mc6809 } from '../../chips/mc6809/mc6809';
import type { FlowObserver } from '../../chips/mc6809/pins';

/** Adds an observer to any that the CPU has already. Each is told after those that were there before it. */
export function observe(cpu: Mc6809, added: Partial<FlowObserver>): void {
  const earlier = cpu.observer;
  cpu.observer = {
    called(from, returnAddress) {
      earlier?.called(from, returnAddress);
      added.called?.(from, returnAddress);
    },
    interrupted(vector, from, returnAddress) {
      earlier?.interrupted(vector, from, returnAddress);
      added.interrupted?.(vector, from, returnAddress);
    },
    jumped() {
      earlier?.jumped();
      added.jumped?.();
    },
    undocumented() {
      earlier?.undocumented();
      added.undocumented?.();
    },
  };
}
