import { stackedPcOffset } from '../../chips/mc6809/flags';
import { type FlowObserver, Vector } from '../../chips/mc6809/pins';
import type { Machine } from '../../machine/machine';
import { observe } from './observe';

/** A call or an interrupt that has not returned. Frames never change, so keeping the top one keeps them all. */
export interface Frame {
  /** The calling instruction, or the one that was interrupted. */
  readonly from: number;
  readonly target: number;
  readonly returnAddress: number;
  /** Where the return address is on the stack. */
  readonly slot: number;
  readonly vector?: Vector;
  /** When the target was reached. */
  readonly cycle: number;
  readonly depth: number;
  readonly caller?: Frame;
}

type Call = Omit<Frame, 'depth' | 'caller'>;

/** Deeper than this is runaway recursion, and the frames beneath are dropped. */
const DEEPEST = 0x4000;
/** How far from its entry a routine is taken to reach, when only that can tell whether it is still running. */
const ROUTINE_BYTES = 0x100;

export function isHardwareInterrupt({ vector }: Frame): boolean {
  return vector === Vector.Irq || vector === Vector.Firq || vector === Vector.Nmi;
}

/**
 * Follows calls as they happen, because a 6809's stack cannot be read back. It goes by S rather than by
 * pairing calls with returns, so PULS PC, tail jumps and dropped return addresses all come out right.
 */
export class CallStack implements Omit<FlowObserver, 'undocumented'> {
  /** All of its state. */
  top?: Frame;
  /** Told of each jump but a plain return from the innermost call, before any frame ends. */
  onJump: ((returned: boolean) => void) | undefined = undefined;

  /** It follows the machine from now on. `calls` are as `save` gives them. */
  constructor(
    private readonly machine: Machine,
    calls: readonly Call[] = [],
  ) {
    for (const call of calls) this.top = { ...call, depth: (this.top?.depth ?? 0) + 1, caller: this.top };
    observe(machine.cpu, this);
  }

  readonly called = (from: number, returnAddress: number): void => {
    this.push(from, returnAddress, this.machine.cpu.s);
  };

  readonly interrupted = (vector: Vector, from: number, returnAddress: number): void => {
    const { s, cc } = this.machine.cpu;
    this.push(from, returnAddress, (s + stackedPcOffset(cc)) & 0xffff, vector);
  };

  readonly jumped = (returned: boolean): void => {
    const { top } = this;
    const { pc, s } = this.machine.cpu;
    // A plain return ends one frame, even if the caller has pulled its own return address too.
    if (top && s > top.slot && pc === top.returnAddress) {
      this.top = top.caller;
      return;
    }
    this.onJump?.(returned);
    while (this.top && s > this.top.slot) this.top = this.top.caller;
  };

  /** Outermost first. */
  save(): Call[] {
    const calls = Array.from(this.frames(), ({ from, target, returnAddress, slot, vector, cycle }) => ({
      from,
      target,
      returnAddress,
      slot,
      vector,
      cycle,
    }));
    return calls.reverse();
  }

  /** The frames that are still running, innermost first. */
  *frames(): Generator<Frame> {
    const { pc, s } = this.machine.cpu;
    for (
      let frame = this.running(this.top, pc, s);
      frame;
      frame = this.running(frame.caller, frame.from, frame.slot + 2)
    ) {
      yield frame;
    }
  }

  private push(from: number, returnAddress: number, slot: number, vector?: Vector): void {
    const running = this.running(this.top, from, slot + 2);
    const caller = running && running.depth < DEEPEST ? running : undefined;
    const { cpu, cycles: cycle } = this.machine;
    this.top = {
      from,
      target: cpu.pc,
      returnAddress,
      slot,
      vector,
      cycle,
      depth: (caller?.depth ?? 0) + 1,
      caller,
    };
  }

  /** Passes over frames that were left with no jump, by dropping the return address and branching. */
  private running(innermost: Frame | undefined, pc: number, s: number): Frame | undefined {
    let frame = innermost;
    while (frame && !withinRoutine(frame, pc) && !this.onStack(frame, s)) frame = frame.caller;
    return frame;
  }

  /** A handler may point its return elsewhere and still be running. */
  private onStack({ slot, returnAddress, vector }: Frame, s: number): boolean {
    return s <= slot && (vector !== undefined || this.machine.peekWord(slot) === returnAddress);
  }
}

/** A routine that pulls its return address, to read data placed after the call, is still running. */
function withinRoutine({ from, target, returnAddress, vector }: Frame, pc: number): boolean {
  if (vector !== undefined || target === returnAddress) return false;
  return (
    pc >= target && pc < (from >= target ? Math.min(from, target + ROUTINE_BYTES) : target + ROUTINE_BYTES)
  );
}
