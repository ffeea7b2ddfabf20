import type { SourceLocation } from '../assembly';
import type { SourceEncoding } from '../decode-source';
import type { Dialect } from '../dialects/dialect';
import type { Fields, Operands, OperandSyntax, Span } from '../parsing/syntax';
import { Pragma } from '../pragmas';
import { SourceError } from '../source-error';

export interface SourceFile {
  path: string;
  encoding: SourceEncoding;
  /** The blank lines that are only an accident of its line ends. */
  spacers?: ReadonlySet<number>;
  /** Every line begins with a number, as EDTASM saves it. */
  numbered?: boolean;
}

/** A line and its parse, which is kept from pass to pass. */
export class SourceLine {
  /** What macro calls have made of this line, by their arguments. */
  expansions: Map<string, SourceLine> | undefined = undefined;

  private pragmas = 0;
  private split: Fields | undefined = undefined;
  private syntax: OperandSyntax | undefined = undefined;
  private parsed: Operands | SourceError | undefined = undefined;

  constructor(
    readonly file: SourceFile,
    readonly number: number,
    readonly text: string,
    /** For a line with macro arguments put in: the line as written, and each offset's place in it. */
    private readonly template?: { line: SourceLine; offsets: number[] },
  ) {}

  fields(dialect: Dialect, pragmas: number): Fields {
    if (!this.split || this.pragmas !== pragmas) {
      this.pragmas = pragmas;
      this.parsed = undefined;
      this.split = dialect.splitLine(this.text, this.file.numbered ? pragmas | Pragma.LineNumbers : pragmas);
    }
    return this.split;
  }

  /** Throws SourceError. */
  operands(dialect: Dialect, pragmas: number, syntax: OperandSyntax): Operands {
    const { operandsStart } = this.fields(dialect, pragmas);
    if (!this.parsed || this.syntax !== syntax) {
      this.syntax = syntax;
      try {
        this.parsed = dialect.parseOperands(this.text, operandsStart, syntax, pragmas);
      } catch (error) {
        if (!(error instanceof SourceError)) throw error;
        this.parsed = error;
      }
    }
    if (this.parsed instanceof SourceError) throw this.parsed;
    return this.parsed;
  }

  /** False, doing nothing, where the other line would be read differently. */
  adoptParse(other: SourceLine): boolean {
    if (other.text !== this.text || other.file.numbered !== this.file.numbered) return false;
    this.pragmas = other.pragmas;
    this.split = other.split;
    this.syntax = other.syntax;
    this.parsed = other.parsed;
    return true;
  }

  /** Where an offset is in the file. */
  locate(offset: number): SourceLocation {
    if (this.template) return this.template.line.locate(this.template.offsets[offset]);
    return { file: this.file.path, line: this.number, column: offset + 1 };
  }

  /** The file's own text for a span. */
  written({ start, end }: Span): string {
    if (!this.template) return this.text.slice(start, end);
    const { line, offsets } = this.template;
    // All of an argument's characters share the offset of its placeholder.
    let after = end;
    while (after < offsets.length - 1 && offsets[after] === offsets[end - 1]) after++;
    return line.written({ start: offsets[start], end: offsets[after] });
  }
}
