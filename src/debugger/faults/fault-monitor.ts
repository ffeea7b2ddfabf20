import { hex16, hex8 } from '../../base/hex';
import { Vector } from '../../chips/mc6809/pins';
import { disassemble } from '../../isa/disassemble';
import type { BusWatcher } from '../../machine/watchers';
import type { Launch } from '../../project/launch';
import { observe } from '../calls/observe';
import type { EvaluationScope } from '../expressions/evaluate';
import { DataEntry } from './data-entry';
import type { Fault, FaultName } from './fault';
import { watchRomWrites, watchStack, watchUnwritten } from './memory-faults';

/** A handler that serves two sources one at a time is entered twice running. */
const ENTRIES_WITH_NO_ACKNOWLEDGE = 4;
/** What the ROM does is not the program's fault, but these can come to light there. */
const SHOWN_IN_ROM: readonly FaultName[] = ['stackIntoCode', 'unacknowledgedInterrupt'];

/** Watches for the faults that are enabled. It looks, and changes nothing. */
export class FaultMonitor {
  private enabled = new Set<FaultName>();
  private dataEntry?: DataEntry;
  private readonly watchers = new Map<FaultName, BusWatcher>();
  private pending?: Fault;
  private sameRequest = { assertedAt: -1, entries: 0 };

  /** With `favourSpeed`, reads in pages of pure code are not checked. */
  constructor(
    private readonly scope: EvaluationScope,
    private readonly launch: Launch,
    private readonly favourSpeed = false,
  ) {
    observe(scope.machine.cpu, {
      undocumented: () => this.undocumented(),
      interrupted: (vector) => this.interrupted(vector),
    });
  }

  /** 1 at each address where `atInstruction` must be asked, if there are any. */
  get traps(): Uint8Array | undefined {
    return this.dataEntry?.traps;
  }

  /** Replaces those that were enabled, and reads the program afresh. */
  enable(names: Iterable<FaultName>): void {
    const { scope, watchers } = this;
    for (const name of this.enabled) this.disable(name);
    const enabled = (this.enabled = new Set(names));
    const report = (fault: Fault): void => this.report(fault);
    if (enabled.has('runningIntoData')) this.dataEntry = new DataEntry(scope, this.launch);
    if (enabled.has('romWrite')) watchers.set('romWrite', watchRomWrites(scope, report));
    if (enabled.has('stackIntoCode')) watchers.set('stackIntoCode', watchStack(scope, report));
    if (enabled.has('unwrittenRead'))
      watchers.set('unwrittenRead', watchUnwritten(scope, report, this.favourSpeed));
    for (const watcher of watchers.values()) scope.machine.mainboard.bus.watch(watcher);
  }

  disable(name: FaultName): void {
    this.enabled.delete(name);
    if (name === 'runningIntoData') this.dataEntry = undefined;
    const watcher = this.watchers.get(name);
    if (watcher) this.scope.machine.mainboard.bus.unwatch(watcher);
    this.watchers.delete(name);
  }

  atInstruction(): Fault | undefined {
    return this.dataEntry?.check();
  }

  /** The fault of the last instruction, which will have called `Machine.stopSoon`. */
  take(): Fault | undefined {
    const fault = this.pending;
    this.pending = undefined;
    return fault;
  }

  /** Drops what was seen on the way to somewhere else. */
  forget(): void {
    this.pending = undefined;
    this.sameRequest.entries = 0;
  }

  private report(fault: Fault): void {
    const { name, address } = fault;
    const byRom = this.launch.build.image !== undefined && this.scope.sources.inRom(address);
    if (!this.enabled.has(name) || (byRom && !SHOWN_IN_ROM.includes(name))) return;
    this.pending ??= fault;
    this.scope.machine.stopSoon();
  }

  private undocumented(): void {
    if (!this.enabled.has('illegalOpcode')) return;
    const { machine } = this.scope;
    const address = machine.cpu.instructionAddress;
    const bytes = disassemble((at) => machine.peek(at), address).bytes.map(hex8);
    const message =
      `${bytes.join(' ')} at ${hex16(address)} is not a documented instruction; ` +
      'a 6309 or another emulator will do something else with it';
    this.report({ name: 'illegalOpcode', message, address });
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
