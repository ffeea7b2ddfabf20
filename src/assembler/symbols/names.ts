import type { Name, Span } from '../parsing/syntax';
import type { Pass } from '../pass';
import { Pragma } from '../pragmas';
import { SourceError } from '../source-error';
import type { Definition } from './symbol-table';
import { scalarValue, type Value } from './value';

/** Turns the names in a line into symbols, by the dialect's rules for local and numbered labels. */
export class Names {
  /** Local labels belong to the scope that they are in. */
  scope = 0;
  private scopes = 0;
  private readonly numbered = new Map<string, { count: number; step: number }>();

  constructor(private readonly pass: Pass) {}

  newScope(): void {
    this.scope = ++this.scopes;
  }

  /** Undefined where there is no such symbol. With `soFar`, one that is defined further down does not count. */
  read(name: Name, soFar = false): Value | undefined {
    const { symbols, evaluator, report } = this.pass;
    const text = evaluator.text(name);
    const id = this.idOf(text);
    const definition = soFar ? symbols.current(id) : symbols.read(id);
    report.occurrence(definition?.id ?? id, text, 'symbol', 'reference', name);
    return definition?.value;
  }

  /** Unlike `read`, this is not a use of the name. */
  exists(name: Name): boolean {
    const { symbols, evaluator } = this.pass;
    if (name.parts?.some((part) => typeof part === 'number' && !evaluator.parameters[part - 1])) return false;
    return symbols.read(this.idOf(evaluator.text(name))) !== undefined;
  }

  readNearest(name: Name, forward: boolean): Value | undefined {
    const { symbols, report, dialect, step } = this.pass;
    const series = this.seriesOf(name);
    const last = this.numbered.get(series);
    const skipsOwnLine = last?.step === step && !dialect.backReferenceSeesOwnLine;
    const id = `${series} ${(last?.count ?? 0) + (forward ? 1 : skipsOwnLine ? -1 : 0)}`;
    report.occurrence(id, name.text, 'symbol', 'reference', name);
    return symbols.read(id)?.value;
  }

  /** Gives the line's label, if it has one, the current address. */
  labelHere(): void {
    const { fields, output } = this.pass;
    if (fields.label)
      this.label(scalarValue(output.section.pc, output.section.knownFrom, output.section.gaps), 'label');
  }

  label(value: Value, kind: Definition['kind']): void {
    const { fields, dialect, evaluator, report, step } = this.pass;
    const { label } = fields;
    if (!label) throw new SourceError(`${fields.keyword.toUpperCase()} needs a name in the label field`);
    if (fields.labelIsNumbered) {
      const series = this.seriesOf(label);
      const count = (this.numbered.get(series)?.count ?? 0) + 1;
      this.numbered.set(series, { count, step });
      this.store(`${series} ${count}`, label.text, value, 'hidden', label);
      return;
    }
    const text = evaluator.text(label);
    if (dialect.symbolPattern.test(text)) this.define(text, value, kind, label);
    else
      report.error(`"${text}" cannot be a label; start a comment with ";", or indent an instruction`, label);
  }

  /** With no span, the symbol comes from the settings. */
  define(name: string, value: Value, kind: Definition['kind'], span?: Span): void {
    const { symbols, report } = this.pass;
    const id = this.idOf(name);
    const earlier = symbols.current(id);
    if (!earlier || (kind === 'variable' && earlier.kind === 'variable')) {
      this.store(earlier?.id ?? id, name, value, kind, span);
    } else {
      report.error(`"${name}" is already defined ${report.describe(earlier.at)}`, span, {
        code: 'duplicate-symbol',
        subject: name,
      });
    }
  }

  private store(id: string, name: string, value: Value, kind: Definition['kind'], span?: Span): void {
    const { symbols, report, step, pragmas } = this.pass;
    const at = span && report.occurrence(id, name, 'symbol', 'definition', span);
    // Not yet on its own line: lwasm sizes `here leax here,pcr` as a forward reference.
    value.knownFrom = Math.max(value.knownFrom, step + 1);
    this.pass.listing?.define(value, kind);
    const nextPlacement = report.placements.length;
    symbols.define(
      { id, name, value, kind, at, nextPlacement, pass: symbols.pass },
      (pragmas & Pragma.SymbolNoCase) !== 0,
    );
  }

  idOf(name: string): string {
    return this.pass.dialect.isLocal(name, this.pass.pragmas) ? `${name} ${this.scope}` : name;
  }

  private seriesOf(name: Name): string {
    return `${name.text} in ${this.pass.output.section.name}`;
  }
}
