import { hex16, hex8 } from '../../base/hex';
import { Vector } from '../../chips/mc6809/pins';
import { disassemble } from '../../isa/disassemble';
import type { BusWatcher } from '../../machine/bus';
import type { Launch } from '../../project/launch';
import { observe } from '../calls/observe';
import type { EvaluationScope } from '../expressions/evaluate';
import { DataEntry } from './data-entry';
import type { Fault, FaultName } from './fault';
import { watchRomWrites, watchStack, watchUnwritten } from './memory-faults';

/** A handler that serves two sources one at a time is entered twice running. */
const ENTRIES_WITH_NO_ACKNOWLEDGE = 4;

/** Watches for the faults that are enabled. It looks, and changes nothing. */
export class FaultMonitor {
  private enabled: ReadonlySet<FaultName> = new Set();
  private dataEntry?: DataEntry;
  private watchers: BusWatcher[] = [];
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

  enable(names: Iterable<FaultName>): void {
    const { scope } = this;
    const enabled = (this.enabled = new Set(names));
    const report = (fault: Fault): void => this.report(fault);
    this.dataEntry = enabled.has('runningIntoData') ? new DataEntry(scope, this.launch) : undefined;

    const { bus } = scope.machine.mainboard;
    for (const watcher of this.watchers) bus.unwatch(watcher);
    this.watchers = [
      enabled.has('romWrite') ? watchRomWrites(scope, report) : [],
      enabled.has('stackIntoCode') ? watchStack(scope, report) : [],
      enabled.has('unwrittenRead') ? watchUnwritten(scope, report, this.favourSpeed) : [],
    ].flat();
    for (const watcher of this.watchers) bus.watch(watcher);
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

  /** What the ROM does is not the program's fault. */
  private report(fault: Fault): void {
    if (
      !this.enabled.has(fault.name) ||
      (fault.name !== 'stackIntoCode' && this.launch.build.image && this.scope.sources.inRom(fault.address))
    )
      return;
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
    if (sameRequest.entries !== ENTRIES_WITH_NO_ACKNOWLEDGE || !this.enabled.has('unacknowledgedInterrupt'))
      return;

    const sideA = (irq ? mainboard.pia0 : mainboard.pia1).a.irq;
    const source = irq ? (sideA ? 'HS' : 'FS') : sideA ? 'the printer' : 'the cartridge';
    const port = (irq ? 0xff00 : 0xff20) + (sideA ? 0 : 2);
    const message =
      `the ${irq ? 'IRQ' : 'FIRQ'} from ${source} is never acknowledged, so its handler runs again and again; ` +
      `the handler must read ${hex16(port)}`;
    this.pending ??= { name: 'unacknowledgedInterrupt', message, address: cpu.instructionAddress };
    this.scope.machine.stopSoon();
  }
}
