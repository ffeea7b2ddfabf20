import { Activity } from '../../chips/mc6809/mc6809';
import { Vector } from '../../chips/mc6809/pins';
import type { Machine } from '../../machine/machine';
import type { Launch } from '../../project/launch';
import { CallStack, isHardwareInterrupt } from '../calls/call-stack';
import { observe } from '../calls/observe';
import type { Sources } from '../source/sources';
import type { CallNode, Recording, Routine, Span } from './call-tree';
import { OpenCalls } from './open-calls';
import { type Site, Sites } from './sites';

/** More than a second can have: a call and its return take 12 cycles. */
const MOST_SPANS = 300_000;

const Opcode = { Page2: 0x10, Page3: 0x11, Sync: 0x13, Cwai: 0x3c } as const;
const CYCLES_BEFORE_WAITING = { sync: 2, cwai: 16 } as const;
/** To stack the registers and fetch the vector. CWAI has done the stacking. */
const ENTRY_CYCLES = { entire: 19, fast: 10, afterCwai: 4 } as const;

/** For a run with no debugger, and so no history to replay. */
export function recordFromLaunch({ machine, build }: Launch, sources: Sources): Recorder {
  return new Recorder(sources, new CallStack(machine, build.savedState?.calls));
}

/**
 * Accounts for every cycle that a machine runs. Each is charged once, at the next instruction or interrupt,
 * so the parts add up to the clock.
 */
export class Recorder {
  private readonly machine: Machine;
  private readonly sites: Sites;
  private readonly calls: OpenCalls;
  private readonly from: number;
  private spans?: Span[] = [];
  private chargedTo: number;
  /** The instruction under way. */
  private site: Site;
  /** The cycle from which that instruction waits. */
  private waitsFrom: number;

  constructor(
    sources: Sources,
    private readonly callStack: CallStack,
  ) {
    const { machine } = sources;
    const { cpu, cycles } = machine;
    this.machine = machine;
    this.sites = new Sites(sources);
    this.from = this.chargedTo = cycles;
    this.site = this.sites.at(cpu.activity === Activity.Running ? cpu.pc : cpu.instructionAddress);
    this.waitsFrom = cpu.activity === Activity.Sync || cpu.activity === Activity.Cwai ? cycles : Infinity;
    this.calls = new OpenCalls(machine, this.sites);
    this.followStack();
    observe(cpu, {
      called: () => this.called(),
      interrupted: (vector, from, returnAddress) => this.interrupted(vector, from !== returnAddress),
    });
  }

  /** To be called before each instruction that is going to run. */
  atInstruction(): void {
    const { machine } = this;
    const { cpu, cycles } = machine;
    if (cpu.activity === Activity.Halted) return;
    this.chargeUpTo(cycles);
    const { top } = this.callStack;
    if (top !== this.calls.innermost.frame || (top && cpu.s > top.slot)) this.followStack();
    this.site = this.sites.at(cpu.pc);
    this.site.runs++;
    this.waitsFrom = cycles + this.cyclesBeforeWaiting(cpu.pc);
  }

  /** To be called once the machine has been reset, with the cycle at which that began. */
  wasReset(at: number): void {
    const { machine } = this;
    this.chargeUpTo(at);
    this.calls.abandon();
    this.site = this.sites.at(machine.cpu.pc);
    this.waitsFrom = Infinity;
    this.chargeApart('reset', machine.cycles);
  }

  finish(): Recording {
    const { machine, calls, from, sites } = this;
    this.chargeUpTo(machine.cycles);
    this.followStack();
    calls.abandon();
    const routines = [...calls.routines.values()].filter(({ total, calls }) => total > 0 || calls > 0);
    return { from, to: machine.cycles, routines, root: calls.root, spans: this.spans, sites: sites.all };
  }

  private followStack(): void {
    const [running] = this.callStack.frames();
    this.calls.follow(running);
  }

  private called(): void {
    this.chargeUpTo(this.machine.cycles);
    this.calls.follow(this.callStack.top, true);
  }

  /** SWI is a call like any other. The entry to a hardware interrupt is the handler's, and no line's. */
  private interrupted(vector: Vector, afterCwai: boolean): void {
    const { top } = this.callStack;
    if (!top || !isHardwareInterrupt(top)) {
      this.called();
      return;
    }
    const { cycles } = this.machine;
    this.chargeUpTo(
      cycles - ENTRY_CYCLES[afterCwai ? 'afterCwai' : vector === Vector.Firq ? 'fast' : 'entire'],
    );
    this.calls.follow(top, true);
    this.site = this.calls.innermost.routine.site;
    this.waitsFrom = Infinity;
    this.chargeInnermost(cycles);
  }

  private cyclesBeforeWaiting(pc: number): number {
    const { machine } = this;
    let opcode = machine.peek(pc);
    let prefixes = 0;
    // The CPU passes over a prefix that means nothing.
    while (opcode === Opcode.Page2 || opcode === Opcode.Page3) opcode = machine.peek(pc + ++prefixes);
    if (opcode === Opcode.Sync) return prefixes + CYCLES_BEFORE_WAITING.sync;
    return opcode === Opcode.Cwai ? prefixes + CYCLES_BEFORE_WAITING.cwai : Infinity;
  }

  private chargeUpTo(cycle: number): void {
    const { site } = this;
    const busyTo = Math.min(cycle, this.waitsFrom);
    if (busyTo > this.chargedTo) {
      site.cycles += busyTo - this.chargedTo;
      this.chargeInnermost(busyTo);
    }
    if (cycle > this.chargedTo) {
      site.idle += cycle - this.chargedTo;
      this.chargeApart('idle', cycle);
    }
  }

  private chargeInnermost(upTo: number): void {
    const { routine, node, thread } = this.calls.innermost;
    thread.cycles += upTo - this.chargedTo;
    this.charge(routine, node, upTo);
  }

  private chargeApart(kind: 'idle' | 'reset', upTo: number): void {
    const routine = this.calls.routine(kind, { kind, site: this.site, inInterrupt: kind === 'reset' });
    routine.total += upTo - this.chargedTo;
    this.charge(routine, this.calls.root.child(routine), upTo);
  }

  private charge(routine: Routine, node: CallNode, upTo: number): void {
    const { spans } = this;
    const cycles = upTo - this.chargedTo;
    this.chargedTo = upTo;
    routine.self += cycles;
    node.self += cycles;
    if (!spans) return;
    const last = spans.at(-1);
    if (last?.node === node) last.cycles += cycles;
    else if (spans.push({ node, site: this.site, cycles }) > MOST_SPANS) this.spans = undefined;
  }
}
