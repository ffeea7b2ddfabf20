import { InputError } from '../base/input-error';
import type { AssemblerOptions, Origin } from './assembly';
import { Conditionals } from './conditionals';
import type { Dialect } from './dialects/dialect';
import { LimitError, limits } from './limits';
import { Listing } from './listing';
import { type Macro, Macros } from './macros';
import type { Operation } from './operation';
import { Output } from './output';
import type { Fields, Name, Operand, Operands, OperandSyntax } from './parsing/syntax';
import { Pragma } from './pragmas';
import type { SourceFiles } from './reading/source-files';
import { SourceLine } from './reading/source-line';
import { Report } from './reporting/report';
import { SourceError } from './source-error';
import { Equations } from './symbols/equations';
import { Evaluator } from './symbols/evaluator';
import { Names } from './symbols/names';
import { Structs } from './symbols/structs';
import type { SymbolTable } from './symbols/symbol-table';
import { scalarValue, type Value } from './symbols/value';

/** One walk through the source, top to bottom. Operations act on it. */
export class Pass {
  readonly report = new Report(this);
  readonly names = new Names(this);
  readonly evaluator = new Evaluator(this);
  readonly conditionals = new Conditionals(this);
  readonly structs = new Structs(this);
  readonly equations = new Equations(this);
  readonly listing: Listing | undefined;
  readonly macros: Macros;
  readonly output: Output;
  /** The files that nothing includes, in order. */
  readonly sources: readonly string[];

  /** How many lines have been met, with includes and macros expanded. */
  step = 0;
  /** In the lines so far. */
  characters = 0;
  line: SourceLine;
  fields: Fields = { blank: true, keyword: '', operandsStart: 0 };
  origin: Origin | undefined = undefined;
  /** Set to stop reading the current file or macro, or the whole source. */
  leaving: 'current' | 'all' | undefined = undefined;
  /** Where REORG returns to. */
  beforeOrg: Value | undefined = undefined;
  /** The last RTS, and the start of the line that made it. */
  lastReturn: { from: number; target: number } | undefined = undefined;
  /** What SETSTR has set. */
  readonly strings = new Map<string, string>();
  readonly savedPragmas: { mask: number; pragmas: number }[] = [];
  private syntax: OperandSyntax = 'none';
  private depth = 0;
  private abandonedLines = 0;

  constructor(
    readonly dialect: Dialect,
    readonly files: SourceFiles,
    readonly symbols: SymbolTable,
    macroTable: Map<string, Macro>,
    public pragmas: number,
    readonly options: AssemblerOptions & { now: Date },
  ) {
    this.listing = options.list ? new Listing(this) : undefined;
    this.sources = options.sources ?? [files.main];
    this.macros = new Macros(this, macroTable);
    this.output = new Output(options.directPage ?? dialect.directPage);
    this.line = new SourceLine({ path: files.main, encoding: 'utf-8' }, 1, '');
  }

  /** Throws LimitError. */
  run(): void {
    // Read first, so that it heads the list of files wherever it comes in the order.
    this.files.lines(this.files.main);
    const texts = this.sources.map((path) => this.linesOf(path));
    for (const lines of texts) if (!this.leaving) this.walk(lines);
    this.conditionals.unwind(0, this.leaving !== 'all');
    for (const open of [this.macros.recording, this.structs.open]) if (open) this.report.add(open.unclosed);
    this.dialect.finishPass?.(this);
  }

  /** Assembles an included file or a macro's body, then returns to the current line. */
  enter(kind: Origin['kind'], name: string, lines: readonly SourceLine[]): void {
    if (this.depth >= limits.depth) {
      throw new LimitError(
        `Includes and macros nest past the limit of ${limits.depth}; does "${name}" use itself?`,
      );
    }
    const { line, fields, origin } = this;
    this.origin = { kind, name, at: line.locate(fields.operation?.start ?? 0), parent: origin };
    this.depth++;
    this.walk(lines);
    this.depth--;
    this.line = line;
    this.fields = fields;
    this.origin = origin;
  }

  /** The current line's operands, of which there must be from `least` to `most`. */
  operands(least: number, most = least): Operand[] {
    const { list, dropped } = this.parsedOperands();
    if (dropped) this.report.warning(`${this.dialect.name} ignores the line from here on`, dropped);
    if (list.length >= least && list.length <= most) return list;
    const name = this.fields.keyword.toUpperCase();
    if (list.length > most) throw new SourceError(`Too many operands for ${name}`, list[most]);
    throw new SourceError(`${name} needs ${least === 1 ? 'an operand' : `${least} operands`}`);
  }

  /** Unlike `operands`, it reports nothing. */
  parsedOperands(): Operands {
    const parsed = this.line.operands(this.dialect, this.pragmas, this.syntax);
    const { joined } = parsed;
    return joined && this.names.exists(joined.name) ? joined.operands : parsed;
  }

  values(least: number, most = least): Value[] {
    return this.operands(least, most).map((operand) => this.evaluator.operand(operand));
  }

  /** Whether a value rests only on the lines so far. */
  knows(value: Value): boolean {
    return value.knownFrom <= this.step;
  }

  private linesOf(source: string): readonly SourceLine[] {
    try {
      return this.files.lines(source);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.report.error(error.message);
      return [];
    }
  }

  private walk(lines: readonly SourceLine[]): void {
    const { depth } = this.conditionals;
    const inFile = this.origin?.kind !== 'macro';
    let pragmas: number | undefined;
    for (const line of lines) {
      if (line.file.spacers?.has(line.number)) continue;
      if (inFile && pragmas !== this.pragmas) {
        pragmas = this.pragmas;
        const numbered = line.file.numbered ? Pragma.LineNumbers : 0;
        this.report.pragmaChanges.push({
          file: line.file.path,
          line: line.number,
          pragmas: pragmas | numbered,
        });
      }
      this.line = line;
      this.fields = line.fields(this.dialect, this.pragmas);
      this.count(line);
      this.listing?.startLine();
      try {
        this.assembleLine();
      } catch (error) {
        if (!(error instanceof SourceError)) throw error;
        this.report.error(error.message, error.span, error.remedy);
        if (++this.abandonedLines > limits.abandonedLines) {
          throw new LimitError(
            `${error.message}; stopped at the limit of ${limits.abandonedLines} faulty lines`,
          );
        }
      }
      if (this.leaving) break;
    }
    if (this.leaving === 'current') {
      this.leaving = undefined;
      this.conditionals.unwind(depth, false);
    }
    this.dialect.leave?.(this, depth);
  }

  private count({ text }: SourceLine): void {
    this.characters += text.length;
    if (++this.step <= limits.lines && this.characters <= limits.characters) return;
    const unit = this.step > limits.lines ? 'lines' : 'characters';
    throw new LimitError(
      `With its includes and macros, the source is past the limit of ${limits[unit]} ${unit}`,
    );
  }

  private assembleLine(): void {
    const { fields, names, macros, conditionals } = this;
    if (fields.blank) names.newScope();
    if (macros.recording) {
      macros.record(macros.recording);
    } else if (conditionals.skipping) {
      const operation = this.dialect.operation(fields.keyword, this.pragmas);
      if (operation?.conditional) this.perform(operation);
      else this.report.skip();
    } else if (fields.operation) {
      this.perform(this.findOperation(fields.operation));
    } else {
      names.labelHere();
    }
  }

  private findOperation(name: Name): Operation {
    const text = this.evaluator.text(name);
    const builtIn = this.dialect.operation(
      name.parts ? text.toLowerCase() : this.fields.keyword,
      this.pragmas,
    );
    if (builtIn && !builtIn.yieldsToMacro && !(this.pragmas & Pragma.Shadow)) return builtIn;
    const found =
      (this.fields.bypassesMacros ? undefined : this.macros.find(text)) ?? builtIn ?? this.structs.find(text);
    if (found) return found;
    this.names.labelHere();
    const { label, keyword } = this.fields;
    if (label && this.dialect.operation(label.text.toLowerCase(), this.pragmas)) {
      throw new SourceError(`"${label.text}" is read as a label here; indent it`, label, {
        code: 'unindented-operation',
        suggestion: `\t${label.text}`,
      });
    }
    const message = `"${text}" is not an instruction, directive or macro`;
    const pragma = this.dialect.pragmaFor?.(keyword);
    throw pragma
      ? new SourceError(`${message}; it needs "pragma ${pragma}"`, name, {
          code: 'needs-pragma',
          subject: pragma,
        })
      : new SourceError(message, name, { code: 'unknown-operation', subject: text });
  }

  private perform(operation: Operation): void {
    const { output, names, conditionals } = this;
    this.syntax = operation.syntax;
    if (operation.conditional) {
      operation.run(this);
      if (!conditionals.skipping) names.labelHere();
      return;
    }
    if (this.structs.open && !operation.inStruct && operation.syntax !== 'macroArguments') {
      throw new SourceError('A struct holds only RMB, RMD, RMQ and other structs; is ENDSTRUCT missing?');
    }
    if (!operation.ownsLabel) names.labelHere();
    const { section, made } = output;
    const { pc, put } = section;
    output.muted = (this.pragmas & Pragma.NoOutput) !== 0;
    try {
      operation.run(this);
    } catch (error) {
      // The name of a half-typed EQU still exists, so that its uses raise no errors of their own.
      if (operation.assigns && this.fields.label) names.label(scalarValue(undefined, 0), operation.assigns);
      throw error;
    }
    const length = section.pc - pc;
    if (!operation.makes || length === 0) return;
    const reserved = output.made === made;
    const kind = reserved ? 'reserved' : operation.makes;
    this.report.place(pc, length, kind, operation.itemSize ?? 1, operation.struct?.(this));
    if (!reserved && (put < 0 || section.put > 0x10000)) this.outsideMemory();
  }

  private outsideMemory(): void {
    const previous = this.report.placements.at(-2);
    const reported = previous && previous.kind !== 'reserved' && previous.address + previous.length > 0x10000;
    if (!reported) this.report.error('These bytes fall outside memory, $0000 to $FFFF');
  }
}
