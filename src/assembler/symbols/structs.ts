import type { Diagnostic, StructField, StructLayout } from '../assembly';
import { LimitError, limits } from '../limits';
import type { Operation } from '../operation';
import type { Operand, Span } from '../parsing/syntax';
import type { Pass } from '../pass';
import { SourceError } from '../source-error';
import { countedStruct } from './counted-struct';
import { scalarValue } from './value';

/** A field, or one of a nested struct's. */
export interface Member {
  /** With dots. */
  path: string;
  offset: number;
  /** Where it is itself an instance of one. */
  struct?: StructLayout;
}

/** What gets a symbol. */
export function membersOf(fields: readonly StructField[], prefix = '', base = 0): Member[] {
  return fields.flatMap(({ name, offset, struct, instance }) => {
    const member = { path: prefix + name, offset: base + offset };
    if (!struct || !instance) return member;
    return [{ ...member, struct }, ...membersOf(struct.fields, `${member.path}.`, member.offset)];
  });
}

/** Named layouts. A struct and each instance of it get a symbol `name.field` for each field, and `sizeof{name}`. */
export class Structs {
  open: { struct: StructLayout; unclosed: Diagnostic } | undefined = undefined;
  private readonly table = new Map<string, StructLayout>();
  private members = 0;

  constructor(private readonly pass: Pass) {}

  get names(): string[] {
    return [...this.table.keys()];
  }

  begin(): void {
    const { fields, report } = this.pass;
    if (!fields.label) throw new SourceError('STRUCT needs a name in the label field');
    const name = fields.label.text;
    if (this.table.has(name)) throw new SourceError(`The struct "${name}" is already defined`, fields.label);
    report.occurrence(`struct ${name}`, name, 'struct', 'definition', fields.label);
    this.open = {
      struct: { name, size: 0, fields: [] },
      unclosed: report.diagnostic('error', 'This struct has no ENDSTRUCT'),
    };
  }

  /** Adds the current line to the open struct. */
  addField(struct: StructLayout, declared: Omit<StructField, 'name' | 'offset'>): void {
    const { label } = this.pass.fields;
    if (label) {
      const field = { ...declared, name: label.text, offset: struct.size };
      struct.fields.push(field);
      this.defineMembers(struct.name, membersOf([field]), 0, 'constant', label);
    }
    struct.size += declared.size;
  }

  /** The struct of whose size an operand is a multiple. */
  countedBy(operand: Operand | undefined): StructLayout | undefined {
    const { symbols, names } = this.pass;
    return countedStruct(operand?.expression, ({ text }) => symbols.find(names.idOf(text))?.value.struct);
  }

  end(): void {
    if (!this.open) {
      this.pass.report.warning('There is no STRUCT for this to close');
      return;
    }
    const { struct } = this.open;
    this.open = undefined;
    this.table.set(struct.name, struct);
    this.defineSize(struct.name, struct, this.pass.fields.operation);
  }

  find(name: string): Operation | undefined {
    const struct = this.table.get(name);
    return (
      struct && {
        syntax: 'none',
        ownsLabel: true,
        inStruct: true,
        makes: 'data',
        struct: () => struct,
        run: () => this.instantiate(struct),
      }
    );
  }

  private instantiate(struct: StructLayout): void {
    const { fields, names, output, report } = this.pass;
    const { label, operation } = fields;
    if (operation) report.occurrence(`struct ${struct.name}`, struct.name, 'struct', 'reference', operation);
    if (!label) throw new SourceError('An instance of a struct needs a name in the label field');
    if (this.open) {
      this.addField(this.open.struct, { size: struct.size, itemSize: 1, struct, instance: true });
      return;
    }
    names.labelHere();
    this.defineMembers(label.text, membersOf(struct.fields), output.section.pc, 'label', label);
    this.defineSize(label.text, struct, label);
    output.reserve(struct.size);
  }

  private defineMembers(
    prefix: string,
    members: readonly Member[],
    base: number,
    kind: 'label' | 'constant',
    span: Span,
  ): void {
    const { names, output } = this.pass;
    this.members += members.length;
    if (this.members > limits.structMembers) {
      throw new LimitError(`Structs make more than the limit of ${limits.structMembers} symbols`);
    }
    const { knownFrom, gaps } = kind === 'label' ? output.section : { knownFrom: 0, gaps: 0 };
    for (const { path, offset, struct } of members) {
      names.define(`${prefix}.${path}`, scalarValue(base + offset, knownFrom, gaps), kind, span);
      if (struct) this.defineSize(`${prefix}.${path}`, struct, span);
    }
  }

  private defineSize(name: string, struct: StructLayout, span: Span | undefined): void {
    this.pass.names.define(`sizeof{${name}}`, { ...scalarValue(struct.size, 0), struct }, 'constant', span);
  }
}
