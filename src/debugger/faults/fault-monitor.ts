import { hex16 } from '../../base/hex';
import { Vector } from '../../chips/mc6809/pins';
import type { BusWatcher } from '../../machine/watchers';
import type { Launch } from '../../project/launch';
import { observe } from '../calls/observe';
import type { Ending } from '../../project/running/endings';
import { Doubts } from './doubts';
import { FLOW_FAULTS, FlowFaults } from './flow-faults';
import { illegalOpcode } from './illegal-opcode';
import type { Entry } from './return-words';
import type { Fault, FaultName, FaultScope } from './fault';
import { watchRomWrites, watchUnwritten } from './memory-faults';

/** A handler that serves two sources one at a time is entered twice running. */
const ENTRIES_WITH_NO_ACKNOWLEDGE = 4;
/** What the ROM does is not the program's fault, but these can come to light there. */
const SHOWN_IN_ROM: readonly FaultName[] = ['stackIntoCode', 'unacknowledgedInterrupt'];

/** Watches for the faults that are enabled. It looks, and changes nothing. */
export class FaultMonitor {
  private enabled = new Set<FaultName>();
  private readonly doubts = new Doubts();
  /** Absent when there is no program, or none of its faults is enabled. */
  private flow?: FlowFaults;
  /** The call that started the program. */
  private start?: Entry;
  private readonly watchers = new Map<FaultName, BusWatcher>();
  private pending?: Fault;
  private sameRequest = { assertedAt: -1, entries: 0 };

  /** With `favourSpeed`, reads in pages of pure code are not checked. */
  constructor(
    private readonly scope: FaultScope,
    private readonly launch: Launch,
    private readonly favourSpeed = false,
  ) {
    observe(scope.machine.cpu, {
      undocumented: () => this.undocumented(),
      interrupted: (vector, _, returnAddress) => {
        this.flow?.trail.interrupted(returnAddress);
        this.interrupted(vector);
      },
    });
    this.noteStart();
  }

  /** Not 0 at each address where `atInstruction` must be asked. */
  get traps(): Uint8Array {
    return this.doubts.traps;
  }

  /** The traps change as the program runs, so it must be given the table that they are merged into. */
  mirrorIn(merged: Uint8Array): void {
    this.doubts.mirrorIn(merged);
  }

  /** Replaces those that were enabled. */
  enable(names: Iterable<FaultName>): void {
    const { scope, watchers } = this;
    for (const name of this.enabled) this.disable(name);
    const enabled = (this.enabled = new Set(names));
    if (enabled.has('romWrite')) watchers.set('romWrite', watchRomWrites(scope, this.report));
    if (enabled.has('unwrittenRead'))
      watchers.set('unwrittenRead', watchUnwritten(scope, this.report, this.favourSpeed));
    for (const watcher of watchers.values()) scope.machine.mainboard.bus.watch(watcher);
    this.followProgram();
  }

  disable(name: FaultName): void {
    this.enabled.delete(name);
    const watcher = this.watchers.get(name);
    if (watcher) this.scope.machine.mainboard.bus.unwatch(watcher);
    this.watchers.delete(name);
  }

  atInstruction(): Fault | undefined {
    const { pc } = this.scope.machine.cpu;
    if (!this.doubts.has(pc)) return undefined;
    const fault = this.flow?.atInstruction();
    if (fault && !this.enabled.has(fault.name)) this.doubts.settle(pc);
    return this.passOn(fault);
  }

  /** The fault behind an ending, where that is a wild jump. */
  behind({ wild }: Ending): Fault | undefined {
    return wild ? this.passOn(this.flow?.wildJumpIntoRom()) : undefined;
  }

  /** The fault of the last instruction, which will have called `Machine.stopSoon`. */
  take(): Fault | undefined {
    const fault = this.pending;
    this.pending = undefined;
    return fault?.name === 'badReturn' || fault?.name === 'wildJump' ? this.passOn(fault) : fault;
  }

  /** Drops what was seen on the way to somewhere else. */
  forget(): void {
    this.pending = undefined;
    this.sameRequest.entries = 0;
    this.noteStart();
    this.followProgram();
    this.doubts.reset();
    this.flow?.forget();
  }

  /** Reads the program afresh if it has been patched. */
  private followProgram(): void {
    const { scope, launch, doubts, flow } = this;
    const { bus } = scope.machine.mainboard;
    const wanted = launch.build.image !== undefined && FLOW_FAULTS.some((name) => this.enabled.has(name));
    if (flow?.assembled.program === (wanted ? scope.sources.program : undefined)) return;
    if (flow) bus.unwatch(flow.overwrites.watcher);
    this.flow = wanted ? new FlowFaults(scope, launch, doubts, this.report) : undefined;
    scope.callStack.onJump = this.flow?.jumped;
    doubts.replace(this.flow?.firstDoubts ?? new Uint8Array(0x10000));
    if (!this.flow) return;
    this.flow.returns.start = this.start;
    bus.watch(this.flow.overwrites.watcher);
  }

  private noteStart(): void {
    const { machine, returnPoint, start } = this.launch;
    const { pc, s } = machine.cpu;
    if (machine.cycles !== start.cycles || machine.peekWord(s) !== returnPoint?.pc) return;
    this.start = { target: pc, returnAddress: returnPoint.pc, slot: s };
    if (this.flow) this.flow.returns.start = this.start;
  }

  private passOn(fault: Fault | undefined): Fault | undefined {
    if (!fault || !this.enabled.has(fault.name)) return undefined;
    this.flow?.reported();
    return fault;
  }

  private readonly report = (fault: Fault): void => {
    const { name, address } = fault;
    if (!this.enabled.has(name)) return;
    const byRom = this.launch.build.image !== undefined && this.scope.sources.inRom(address);
    if ((byRom && !SHOWN_IN_ROM.includes(name)) || this.flow?.isNews(address) === false) return;
    this.pending ??= fault;
    this.scope.machine.stopSoon();
  };

  private undocumented(): void {
    if (!this.enabled.has('illegalOpcode')) return;
    const fault = illegalOpcode(this.scope);
    if (fault) this.report(fault);
  }

  private interrupted(vector: Vector): void {
    if (vector !== Vector.Irq && vector !== Vector.Firq) return;
    const { mainboard, cpu } = this.scope.machine;
    const irq = vector === Vector.Irq;
    const { assertedAt } = irq ? mainboard.irq : mainboard.firq;
    const { sameRequest } = this;
    sameRequest.entries = assertedAt === sameRequest.assertedAt ? sameRequest.entries + 1 : 1;
    sameRequest.assertedAt = assertedAt;
    if (sameRequest.entries !== ENTRIES_WITH_NO_ACKNOWLEDGE) return;

    const sideA = (irq ? mainboard.pia0 : mainboard.pia1).a.irq;
    const source = irq ? (sideA ? 'HS' : 'FS') : sideA ? 'the printer' : 'the cartridge';
    const port = (irq ? 0xff00 : 0xff20) + (sideA ? 0 : 2);
    const message =
      `the ${irq ? 'IRQ' : 'FIRQ'} from ${source} is never acknowledged, so its handler runs again and again; ` +
      `the handler must read ${hex16(port)}`;
    this.report({ name: 'unacknowledgedInterrupt', message, address: cpu.instructionAddress });
  }
}
