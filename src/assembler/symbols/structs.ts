import type { Diagnostic } from '../assembly';
import { LimitError, limits } from '../limits';
import type { Operation } from '../operation';
import type { Span } from '../parsing/syntax';
import type { Pass } from '../pass';
import { SourceError } from '../source-error';
import { scalarValue } from './value';

interface Struct {
  name: string;
  size: number;
  /** Nested structs' too, by dotted path. */
  members: { path: string; offset: number; size?: number }[];
}

/** Named layouts. A struct and each instance of it get a symbol `name.field` for each field, and `sizeof{name}`. */
export class Structs {
  open: { struct: Struct; unclosed: Diagnostic } | undefined = undefined;
  private readonly table = new Map<string, Struct>();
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
      struct: { name, size: 0, members: [] },
      unclosed: report.diagnostic('error', 'This struct has no ENDSTRUCT'),
    };
  }

  /** Adds the current line to the open struct. */
  addField(struct: Struct, size: number, nested?: Struct): void {
    const { label } = this.pass.fields;
    if (label) {
      const members = [
        { path: label.text, offset: struct.size, size: nested?.size },
        ...(nested?.members ?? []).map((member) => ({
          path: `${label.text}.${member.path}`,
          offset: struct.size + member.offset,
          size: member.size,
        })),
      ];
      for (const member of members) struct.members.push(member);
      this.defineMembers(struct.name, members, 0, 'constant', label);
    }
    struct.size += size;
  }

  end(): void {
    if (!this.open) {
      this.pass.report.warning('There is no STRUCT for this to close');
      return;
    }
    const { struct } = this.open;
    this.open = undefined;
    this.table.set(struct.name, struct);
    this.defineSize(struct.name, struct.size, this.pass.fields.operation);
  }

  find(name: string): Operation | undefined {
    const struct = this.table.get(name);
    return (
      struct && {
        syntax: 'none',
        ownsLabel: true,
        inStruct: true,
        makes: 'data',
        run: () => this.instantiate(struct),
      }
    );
  }

  private instantiate(struct: Struct): void {
    const { fields, names, output, report } = this.pass;
    const { label, operation } = fields;
    if (operation) report.occurrence(`struct ${struct.name}`, struct.name, 'struct', 'reference', operation);
    if (!label) throw new SourceError('An instance of a struct needs a name in the label field');
    if (this.open) {
      this.addField(this.open.struct, struct.size, struct);
      return;
    }
    names.labelHere();
    this.defineMembers(label.text, struct.members, output.section.pc, 'label', label);
    this.defineSize(label.text, struct.size, label);
    output.reserve(struct.size);
  }

  private defineMembers(
    prefix: string,
    members: Struct['members'],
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
    for (const { path, offset, size } of members) {
      names.define(`${prefix}.${path}`, scalarValue(base + offset, knownFrom, gaps), kind, span);
      if (size !== undefined) this.defineSize(`${prefix}.${path}`, size, span);
    }
  }

  private defineSize(name: string, size: number, span: Span | undefined): void {
    this.pass.names.define(`sizeof{${name}}`, scalarValue(size, 0), 'constant', span);
  }
}
