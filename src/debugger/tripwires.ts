import { Endings } from '../project/endings';
import type { Launch } from '../project/launch';
import { type Binding, Breakpoints, type WantedBreakpoint } from './breakpoints/breakpoints';
import type { Log } from './breakpoints/trigger';
import type { EvaluationScope } from './evaluate';
import type { Fault, FaultName } from './faults/fault';
import { FaultMonitor } from './faults/fault-monitor';
import type { Stop } from './stop';

function exception(fault: Fault | undefined): Stop | undefined {
  return fault && { kind: 'exception', ...fault };
}

/** All that can stop a running machine of its own accord: endings, faults and breakpoints. */
export class Tripwires {
  /** 1 at each address where `atInstruction` must be asked. */
  readonly traps = new Uint8Array(0x10000);
  readonly breakpoints: Breakpoints;
  private readonly endings: Endings;
  private readonly faults: FaultMonitor;
  /** A real ROM goes on to pass the return point again, and that is no second return. */
  private returnedAt = Infinity;

  constructor(
    private readonly scope: EvaluationScope,
    launch: Launch,
    log: Log,
  ) {
    this.endings = new Endings(launch);
    this.breakpoints = new Breakpoints(scope, log);
    this.faults = new FaultMonitor(scope, launch);
    this.gatherTraps();
  }

  setBreakpoints(group: string, wanted: readonly WantedBreakpoint[]): Binding[] {
    const bindings = this.breakpoints.set(group, wanted);
    this.gatherTraps();
    return bindings;
  }

  setFaults(names: Iterable<FaultName>): void {
    this.faults.enable(names);
    this.gatherTraps();
  }

  /** What the machine cannot be run past. */
  deadEnd(): Stop | undefined {
    const ending = this.endings.check();
    return ending?.kind === 'fault' ? ending : undefined;
  }

  atInstruction(): Stop | undefined {
    const { cycles } = this.scope.machine;
    const ending = this.endings.check();
    if (ending?.kind === 'fault') return ending;
    if (ending && cycles <= this.returnedAt) {
      this.returnedAt = cycles;
      return ending;
    }
    return this.breakpoints.atInstruction(false) ?? exception(this.faults.atInstruction());
  }

  /** To be asked whenever the machine has stopped between instructions. */
  afterInstruction(): Stop | undefined {
    const fault = exception(this.faults.take());
    return this.breakpoints.afterInstruction(false) ?? fault;
  }

  /** Drops what was seen on the way to somewhere else. */
  forget(): void {
    this.breakpoints.forget();
    this.faults.forget();
    if (this.scope.machine.cycles < this.returnedAt) this.returnedAt = Infinity;
  }

  private gatherTraps(): void {
    const { traps, endings, breakpoints } = this;
    const faults = this.faults.traps;
    for (let address = 0; address < traps.length; address++) {
      traps[address] = endings.traps[address] | breakpoints.traps[address] | (faults?.[address] ?? 0);
    }
  }
}
