import type { Diagnostic, SourceLocation } from './assembly';
import type { Operation } from './operation';
import type { Pass } from './pass';
import type { SourceLine } from './reading/source-line';
import { SourceError } from './source-error';

export interface Macro {
  name: string;
  body: SourceLine[];
  at: SourceLocation;
  pass: number;
}

/** Records macros' bodies and expands their calls. */
export class Macros {
  recording: { body: SourceLine[]; depth: number; unclosed: Diagnostic } | undefined = undefined;

  constructor(
    private readonly pass: Pass,
    private readonly table: Map<string, Macro>,
  ) {}

  begin(): void {
    const { fields, report, evaluator, dialect, symbols } = this.pass;
    const body: SourceLine[] = [];
    this.recording = { body, depth: 1, unclosed: report.diagnostic('error', 'This macro has no ENDM') };
    if (!fields.label || fields.labelIsNumbered)
      throw new SourceError('MACRO needs a name in the label field');
    const name = evaluator.text(fields.label);
    const key = dialect.macroKey(name);
    const earlier = this.table.get(key);
    if (earlier?.pass === symbols.pass) {
      throw new SourceError(
        `The macro "${name}" is already defined ${report.describe(earlier.at)}`,
        fields.label,
      );
    }
    const at = report.occurrence(`macro ${key}`, name, 'macro', 'definition', fields.label);
    this.table.set(key, { name, body, at, pass: symbols.pass });
  }

  /** Takes the current line into the macro being defined. */
  record(recording: NonNullable<Macros['recording']>): void {
    const { fields, line, dialect, names } = this.pass;
    if (fields.keyword === 'macro' && dialect.nestsMacroDefinitions) recording.depth++;
    if (fields.keyword === 'endm' && --recording.depth === 0) {
      this.recording = undefined;
      names.newScope();
    } else if (fields.label ?? fields.operation) {
      recording.body.push(line);
    }
  }

  get all(): Macro[] {
    return [...this.table.values()];
  }

  find(name: string): Operation | undefined {
    const key = this.pass.dialect.macroKey(name);
    const macro = this.table.get(key);
    return macro && { syntax: 'macroArguments', run: () => this.call(key, macro) };
  }

  private call(key: string, macro: Macro): void {
    const { pass } = this;
    const { evaluator, names, fields } = pass;
    if (fields.operation)
      pass.report.occurrence(
        `macro ${key}`,
        evaluator.text(fields.operation),
        'macro',
        'reference',
        fields.operation,
      );
    const values = pass.values(0, Infinity);
    const { parameters } = evaluator;
    const { scope } = names;
    evaluator.parameters = values;
    names.newScope();
    pass.enter('macro', macro.name, pass.dialect.expand(macro, values));
    evaluator.parameters = parameters;
    names.scope = scope;
  }
}

export const macroDirective: Operation = {
  syntax: 'none',
  ownsLabel: true,
  run: (pass) => pass.macros.begin(),
};

export const endmDirective: Operation = {
  syntax: 'none',
  run() {
    throw new SourceError('There is no MACRO for this to close');
  },
};
