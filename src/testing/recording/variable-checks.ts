import { hex8 } from '../../base/hex';
import type { Debugger } from '../../debugger/debugger';

const MOST_BYTES = 16;

interface Variable {
  name: string;
  address: number;
  last: number[];
  hasChanged: boolean;
}

/** Writes assertions on a program's small variables, which are the labelled data that it changes. */
export class VariableChecks {
  private readonly variables: Variable[];

  constructor(private readonly session: Pick<Debugger, 'machine' | 'sources'>) {
    const { program } = session.sources;
    this.variables = program.assembly.symbols.flatMap((symbol) => {
      const { name, value: address, kind, local } = symbol;
      const line =
        kind === 'label' && !local && /^[a-z_]\w*$/i.test(name) ? program.placementOf(symbol) : undefined;
      if (line?.address !== address || line.kind === 'code' || line.length > MOST_BYTES) return [];
      return { name, address, last: this.read(address, line.length), hasChanged: false };
    });
  }

  /** On those that have changed since the last call. At the end, on all that ever have, and on counts still at 0. */
  take(atEnd: boolean): string[] {
    return this.variables.flatMap((variable) => {
      const bytes = this.read(variable.address, variable.last.length);
      const changed = bytes.join() !== variable.last.join();
      variable.last = bytes;
      variable.hasChanged ||= changed;
      const wanted = changed || (atEnd && (variable.hasChanged || /^0(,0)?$/.test(bytes.join())));
      return wanted && !this.holdsPointer(bytes)
        ? `bytes(${variable.name}) == ${bytes.map(hex8).join(', ')}`
        : [];
    });
  }

  private read(address: number, length: number): number[] {
    return Array.from({ length }, (_, offset) => this.session.machine.peek(address + offset));
  }

  /** An address in the program changes with any line that is added, though its behaviour does not. */
  private holdsPointer(bytes: number[]): boolean {
    const { program } = this.session.sources;
    const words = bytes.slice(1).map((low, index) => bytes[index] * 256 + low);
    return words.some(
      (word) => word > 0xff && (words.length === 1 ? program.placementAt(word) : program.labelAt(word)),
    );
  }
}
