import type { Machine } from '../../machine/machine';
import { type Frame, isHardwareInterrupt } from '../calls/call-stack';
import { handlerAddress } from '../calls/handler-address';
import { CallNode, type Routine } from './call-tree';
import type { Site, Sites } from './sites';

/** The program, or one hardware interrupt. Its clock stands still while it waits or is interrupted. */
interface Thread {
  cycles: number;
  readonly isInterrupt: boolean;
}

export interface OpenCall {
  /** Absent for the top level. */
  readonly frame?: Frame;
  readonly routine: Routine;
  readonly node: CallNode;
  readonly thread: Thread;
  /** By the thread's clock. */
  readonly openedAt: number;
  /** Its beginning was recorded. */
  readonly whole: boolean;
  /** The thread of the call to the same routine that was open before this one. */
  readonly outer?: Thread;
  readonly callSite?: Site;
}

/** Shadows a `CallStack`, and adds up each call's cycles as it ends. */
export class OpenCalls {
  readonly root = new CallNode();
  readonly routines = new Map<number | string, Routine>();
  innermost: OpenCall;
  /** By depth, from the top level. */
  private readonly calls: OpenCall[];
  private readonly openIn = new Map<Routine, Thread | undefined>();

  constructor(
    private readonly machine: Machine,
    private readonly sites: Sites,
  ) {
    const routine = this.routine('top', {
      kind: 'top',
      site: sites.at(machine.cpu.pc),
      inInterrupt: false,
    });
    const thread = { cycles: 0, isInterrupt: false };
    this.innermost = { routine, node: this.root.child(routine), thread, openedAt: 0, whole: false };
    this.calls = [this.innermost];
  }

  /** The one with this key, made if it is new. */
  routine(
    key: number | string,
    identity: Pick<Routine, 'kind' | 'site' | 'vector' | 'inInterrupt'>,
  ): Routine {
    let routine = this.routines.get(key);
    if (!routine) this.routines.set(key, (routine = { ...identity, calls: 0, self: 0, total: 0 }));
    return routine;
  }

  /** Ends and opens calls until `frame` is the innermost. `isNew` if it has only now been called. */
  follow(frame: Frame | undefined, isNew = false): void {
    const unopened: Frame[] = [];
    let shared = frame;
    // After an edit the frames are a snapshot's copies, so they are known by their times.
    for (; shared && this.calls.at(shared.depth)?.frame?.cycle !== shared.cycle; shared = shared.caller)
      unopened.push(shared);
    while (this.calls.length - 1 > (shared?.depth ?? 0)) this.close(true);
    for (const each of unopened.reverse()) this.open(each, isNew && each === frame);
  }

  /** For calls that are cut short, which say nothing of the worst case. */
  abandon(): void {
    while (this.calls.length > 1) this.close(false);
    this.innermost.routine.total = this.innermost.thread.cycles;
  }

  private open(frame: Frame, whole: boolean): void {
    const { machine, sites, innermost: caller } = this;
    const { vector } = frame;
    const interrupts = isHardwareInterrupt(frame);
    const thread = interrupts ? { cycles: 0, isInterrupt: true } : caller.thread;
    const site = sites.at(vector === undefined ? frame.target : handlerAddress(machine, frame.target));
    const key = ((site.id << 4) | ((vector ?? 0) & 0xe)) + Number(thread.isInterrupt);
    const routine = this.routine(key, { kind: 'called', site, vector, inInterrupt: thread.isInterrupt });
    if (whole) routine.calls++;
    this.innermost = {
      frame,
      routine,
      node: (interrupts ? this.root : caller.node).child(routine),
      thread,
      openedAt: thread.cycles,
      whole,
      outer: this.openIn.get(routine),
      callSite: interrupts ? undefined : sites.at(frame.from),
    };
    this.calls.push(this.innermost);
    this.openIn.set(routine, thread);
  }

  private close(ended: boolean): void {
    const { routine, thread, openedAt, whole, outer, callSite } = this.innermost;
    const cycles = thread.cycles - openedAt;
    if (whole && ended) routine.worst = Math.max(routine.worst ?? 0, cycles);
    // A recursive call's cycles are among those of the outermost.
    if (outer !== thread) {
      routine.total += cycles;
      if (callSite) callSite.inCalls += cycles;
    }
    this.openIn.set(routine, outer);
    this.calls.pop();
    this.innermost = this.calls[this.calls.length - 1];
  }
}
