import { BREAK } from '../../isa/emulator-extensions';
import { extensionLines } from '../../project/running/extension-lines';
import type { EvaluationScope } from '../expressions/evaluate';
import type { BreakpointStop, Stop } from '../stop';
import type { Log } from './trigger';

/** lwasm's BREAK and LOG: a breakpoint and a log point that are assembled into the program. */
export class SourceBreaks {
  /** 1 at each BREAK, where it was assembled to run. */
  readonly traps = new Uint8Array(0x10000);
  /** What the last instruction did. It is held until asked for, so that a replay says nothing. */
  private pending?: { address: number; text?: () => string };

  constructor(
    private readonly scope: EvaluationScope,
    private readonly log: Log,
  ) {
    const { machine } = scope;
    machine.onExtension = (text) => {
      this.pending = { address: machine.cpu.instructionAddress, text };
      machine.stopSoon();
    };
    this.readProgram();
  }

  readProgram(): void {
    this.traps.fill(0);
    for (const { address } of extensionLines(this.scope.sources.program.assembly, BREAK))
      this.traps[address] = 1;
  }

  /** Stops before a BREAK, as a breakpoint on its line would. */
  atInstruction(): Stop | undefined {
    const { machine } = this.scope;
    const { pc } = machine.cpu;
    return this.traps[pc] && machine.peekWord(pc) === BREAK ? this.stop(pc) : undefined;
  }

  /** Logs a LOG, and stops after a BREAK that the program has copied to where there is no trap. */
  afterInstruction(): Stop | undefined {
    const { pending } = this;
    this.pending = undefined;
    if (!pending) return undefined;
    const { address, text } = pending;
    if (text) this.log(() => text().replace(/\n$/, ''));
    return text || this.traps[address] ? undefined : { ...this.stop(address), address };
  }

  forget(): void {
    this.pending = undefined;
  }

  private stop(address: number): BreakpointStop {
    return {
      kind: 'breakpoint',
      on: 'line',
      ids: [],
      message: `BREAK at ${this.scope.sources.whereIs(address)}`,
    };
  }
}
