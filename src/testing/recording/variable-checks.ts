import { hex8 } from '../../base/hex';
import type { Debugger } from '../../debugger/debugger';
import type { Machine } from '../../machine/machine';
import type { Step } from './test-text';

const MOST_BYTES = 16;

interface Variable {
  name: string;
  address: number;
  last: number[];
  hasChanged: boolean;
  goesByCycles: boolean;
}

/** Writes assertions on a program's small variables, which are the labelled data that it changes. */
export class VariableChecks {
  private readonly variables: Variable[];
  private readonly noted: (Step & { variable: Variable })[] = [];

  /** `slower` runs the same program on the same input, and loses some cycles in each frame. */
  constructor(
    private readonly session: Pick<Debugger, 'machine' | 'sources'>,
    private readonly slower: Machine,
  ) {
    const { program } = session.sources;
    this.variables = program.assembly.symbols.flatMap((symbol) => {
      const { name, value: address, kind, local } = symbol;
      const line =
        kind === 'label' && !local && /^[a-z_]\w*$/i.test(name) ? program.placementOf(symbol) : undefined;
      if (line?.address !== address || line.kind === 'code' || line.length > MOST_BYTES) return [];
      return { name, address, last: this.read(address, line.length), hasChanged: false, goesByCycles: false };
    });
  }

  /** Those that have changed since the last call. At the end, all that ever have, and counts still at 0. */
  note(time: number, atEnd: boolean): void {
    for (const variable of this.variables) {
      const { name, address, last } = variable;
      const bytes = this.read(address, last.length);
      const changed = bytes.join() !== last.join();
      variable.last = bytes;
      variable.hasChanged ||= changed;
      variable.goesByCycles ||= bytes.some((byte, offset) => byte !== this.slower.peek(address + offset));
      const wanted = changed || (atEnd && (variable.hasChanged || /^0(,0)?$/.test(bytes.join())));
      if (wanted && !this.holdsPointer(bytes))
        this.noted.push({ variable, time, text: `assert bytes(${name}) == ${bytes.map(hex8).join(', ')}` });
    }
  }

  /** One that goes by spare cycles would fail the test at any edit. It is kept only if no other has changed. */
  steps(): Step[] {
    const steady = this.noted.filter(({ variable }) => !variable.goesByCycles);
    return steady.some(({ variable }) => variable.hasChanged) ? steady : this.noted;
  }

  private read(address: number, length: number): number[] {
    return Array.from({ length }, (_, offset) => this.session.machine.peek(address + offset));
  }

  /** An address in the program changes with any line that is added, though its behaviour does not. */
  private holdsPointer(bytes: number[]): boolean {
    const { program } = this.session.sources;
    const words = bytes.slice(1).map((low, index) => bytes[index] * 256 + low);
    const aligned = words.filter((_, index) => index % 2 === 0);
    const allInProgram =
      bytes.length % 2 === 0 && aligned.every((word) => word > 0xff && program.placementAt(word));
    return allInProgram || words.some((word) => word > 0xff && program.labelAt(word));
  }
}
