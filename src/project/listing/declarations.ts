/** The structs and sizes in a listing. It leaves most of them to be worked out from the operands. */
import type { AssemblySymbol, DialectName, StructLayout } from '../../assembler/assembly';
import { grammar as asm6809Grammar } from '../../assembler/dialects/asm6809/grammar';
import { grammar as lwasmGrammar } from '../../assembler/dialects/lwasm/grammar';
import { limits } from '../../assembler/limits';
import { parseExpression } from '../../assembler/parsing/expression-parser';
import { Scanner } from '../../assembler/parsing/scanner';
import type { Expression } from '../../assembler/parsing/syntax';
import { SourceError } from '../../assembler/source-error';
import { countedStruct } from '../../assembler/symbols/counted-struct';
import { membersOf } from '../../assembler/symbols/structs';
import { InputError } from '../../base/input-error';
import { countsBytes, itemSizeOf, reserves } from './operations';
import type { Row } from './rows';

type Known = Pick<AssemblySymbol, 'name' | 'value' | 'kind' | 'struct'>;

export class Declarations {
  /** The symbols that a struct or an instance of one brings with it, which have no rows of their own. */
  readonly implied = new Map<Row, Known[]>();
  /** By name in lower case, as a row has its operation. */
  private readonly structs = new Map<string, StructLayout>();
  private readonly symbols = new Map<string, Known>();
  private members = 0;

  constructor(
    private readonly dialect: DialectName,
    rows: readonly Row[],
  ) {
    // Twice, for the sake of forward references.
    this.read(rows);
    this.read(rows);
  }

  /** Of an instance, or of a block whose size is a multiple of a struct's. */
  structOf(row: Row): StructLayout | undefined {
    const { operation } = row;
    return this.structs.get(operation) ?? (countsBytes(operation) ? this.counted(row) : undefined);
  }

  /** The bytes that a row reserves, if its own text is enough to say. */
  certainSize(row: Row): number | undefined {
    const instance = this.structs.get(row.operation);
    return instance?.size ?? (this.operand(row)?.kind === 'number' ? this.likelySize(row) : undefined);
  }

  /** By the symbols' last values, which for one that is SET again may not be those that it had. */
  likelySize(row: Row): number | undefined {
    const count = reserves(row.operation) ? this.valueOf(this.operand(row), row) : NaN;
    return count >= 0 && count <= 0x10000 ? Math.trunc(count) * itemSizeOf(row.operation) : undefined;
  }

  private read(rows: readonly Row[]): void {
    this.members = 0;
    let open: { row: Row; struct: StructLayout; assembled: boolean } | undefined;
    for (const [index, row] of rows.entries()) {
      const { label: name, operation, address, value, offset } = row;
      if (operation === 'struct') {
        open = { row, struct: { name, size: 0, fields: [] }, assembled: false };
      } else if (open) {
        // A macro's definition and a branch that was left out are listed too, but with no numbers.
        open.assembled ||= offset !== undefined;
        open.struct.size = offset ?? open.struct.size;
        if (/^ends(truct)?$/.test(operation)) {
          if (open.assembled) this.defineStruct(open.row, open.struct);
          open = undefined;
        } else this.addField(open.struct, row, rows.at(index + 1));
      } else if (value !== undefined) {
        this.symbols.set(name, { name, value, kind: 'constant', struct: this.counted(row) });
      } else if (name && address !== undefined) {
        this.symbols.set(name, { name, value: address, kind: 'label' });
        const struct = this.structs.get(operation);
        if (struct) this.imply(row, struct, address, 'label');
      }
    }
  }

  private addField(struct: StructLayout, row: Row, next: Row | undefined): void {
    const { label: name, operation } = row;
    if (name ? row.offset === undefined : !reserves(operation)) return;
    const offset = struct.size;
    const size = this.certainSize(row) ?? this.likelySize(row) ?? (next?.offset ?? offset) - offset;
    const type = {
      itemSize: itemSizeOf(operation),
      struct: this.structOf(row),
      instance: this.structs.has(operation),
    };
    if (name) struct.fields.push({ name, offset, size, ...type });
    struct.size += size;
  }

  private defineStruct(row: Row, struct: StructLayout): void {
    this.structs.set(struct.name.toLowerCase(), struct);
    this.imply(row, struct, 0, 'constant');
  }

  private imply(row: Row, struct: StructLayout, base: number, kind: Known['kind']): void {
    const sizeOf = (name: string, of: StructLayout): Known => ({
      name: `sizeof{${name}}`,
      value: of.size,
      kind: 'constant',
      struct: of,
    });
    const members = membersOf(struct.fields);
    this.members += members.length;
    if (this.members > limits.structMembers)
      throw new InputError(
        `the listing's structs make more than the limit of ${limits.structMembers} symbols`,
      );
    const implied = members.flatMap(({ path, offset, struct: nested }): Known[] => {
      const name = `${row.label}.${path}`;
      return [{ name, value: base + offset, kind }, ...(nested ? [sizeOf(name, nested)] : [])];
    });
    implied.push(sizeOf(row.label, struct));
    this.implied.set(row, implied);
    for (const symbol of implied) this.symbols.set(symbol.name, symbol);
  }

  private counted(row: Row): StructLayout | undefined {
    if (this.structs.size === 0) return undefined;
    return countedStruct(this.operand(row), ({ text }) => this.symbols.get(text)?.struct);
  }

  /** The first, but FILL has its count second. */
  private operand({ operation, rest }: Row): Expression | undefined {
    const spaced = this.dialect === 'asm6809';
    const scanner = new Scanner(rest, 0, spaced);
    const next = (): Expression => parseExpression(scanner, spaced ? asm6809Grammar : lwasmGrammar);
    try {
      const first = next();
      return operation === 'fill' && scanner.accept(',') ? next() : first;
    } catch (error) {
      if (error instanceof SourceError) return undefined;
      throw error;
    }
  }

  /** NaN where the listing does not tell. */
  private valueOf(expression: Expression | undefined, row: Row): number {
    const known = (operands: Expression[], apply: (...values: number[]) => number): number => {
      const values = operands.map((operand) => this.valueOf(operand, row));
      return values.every(Number.isFinite) ? apply(...values) : NaN;
    };
    switch (expression?.kind) {
      case 'number':
        return expression.value;
      case 'symbol':
        return this.symbols.get(expression.name.text)?.value ?? NaN;
      case 'here':
        return row.address ?? NaN;
      case 'unary':
        return known([expression.operand], expression.apply);
      case 'binary':
        return known([expression.left, expression.right], expression.operator.apply);
      default:
        return NaN;
    }
  }
}
