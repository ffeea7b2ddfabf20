import { basename } from '../../host/paths';
import type {
  Diagnostic,
  Inclusion,
  Occurrence,
  Placement,
  PragmaChange,
  Remedy,
  SkippedLines,
  SourceLocation,
  StructLayout,
} from '../assembly';
import { limits } from '../limits';
import type { Span } from '../parsing/syntax';
import type { Pass } from '../pass';

/** What one pass learns about the source, each item placed at the pass's current line. */
export class Report {
  readonly placements: Placement[] = [];
  readonly occurrences: Occurrence[] = [];
  readonly skipped: SkippedLines[] = [];
  readonly pragmaChanges: PragmaChange[] = [];
  readonly inclusions: Inclusion[] = [];
  private readonly found: Diagnostic[] = [];
  private readonly counts = { error: 0, warning: 0 };
  private firstUnresolved: Diagnostic | undefined = undefined;

  constructor(private readonly pass: Pass) {}

  get diagnostics(): Diagnostic[] {
    return this.firstUnresolved && this.counts.error === 0
      ? [...this.found, this.firstUnresolved]
      : this.found;
  }

  error(message: string, span?: Span, remedy?: Remedy): void {
    if (this.counts.error <= limits.errors) this.add(this.diagnostic('error', message, span, remedy));
  }

  warning(message: string, span?: Span, remedy?: Remedy): void {
    this.add(this.diagnostic('warning', message, span, remedy));
  }

  /** An error that usually follows from another, and so is shown only where there is no other. */
  unresolved(message: string, span?: Span): void {
    this.firstUnresolved ??= this.diagnostic('error', message, span);
  }

  add(diagnostic: Diagnostic): void {
    const { severity } = diagnostic;
    const count = ++this.counts[severity];
    if (count <= limits.errors) this.found.push(diagnostic);
    else if (count === limits.errors + 1) {
      const { at, length, origin } = diagnostic;
      this.found.push({
        severity,
        at,
        length,
        origin,
        message: `More ${severity}s follow, past the limit of ${limits.errors}`,
      });
    }
  }

  /** With no span, it marks the line's operation. */
  diagnostic(severity: Diagnostic['severity'], message: string, span?: Span, remedy?: Remedy): Diagnostic {
    const { line, fields, origin } = this.pass;
    const marked = span ?? fields.operation ?? fields.label ?? { start: 0, end: 0 };
    return {
      severity,
      message,
      at: line.locate(marked.start),
      length: line.written(marked).length || 1,
      origin,
      ...remedy,
    };
  }

  occurrence(
    id: string,
    name: string,
    kind: Occurrence['kind'],
    role: Occurrence['role'],
    span: Span,
  ): SourceLocation {
    const { line, origin } = this.pass;
    const at = line.locate(span.start);
    const written = line.written(span);
    const pasted = written !== name && /[\\{&]/.test(written);
    this.occurrences.push({ id, name, kind, role, at, length: written.length, pasted, origin });
    return at;
  }

  place(
    address: number,
    length: number,
    kind: Placement['kind'],
    itemSize: number,
    struct?: StructLayout,
  ): void {
    const { line, fields, origin, output } = this.pass;
    this.placements.push({
      address,
      loadAddress: output.section.put - length,
      offset: output.size - length,
      length,
      kind,
      itemSize,
      struct,
      at: line.locate(fields.operation?.start ?? 0),
      origin,
    });
  }

  /** The bytes of the placement with this index; none where it only reserves. */
  bytesOf(index: number): Uint8Array {
    const { kind, offset, length } = this.placements[index];
    return this.pass.output.read(offset, kind === 'reserved' ? 0 : length);
  }

  include(path: string, span: Span | undefined): void {
    const { line } = this.pass;
    if (span) this.inclusions.push({ path, at: line.locate(span.start), length: line.written(span).length });
  }

  skip(): void {
    const { line, origin } = this.pass;
    const run = this.skipped.at(-1);
    if (run?.file === line.file.path && run.origin === origin && run.last === line.number - 1) run.last++;
    else this.skipped.push({ file: line.file.path, first: line.number, last: line.number, origin });
  }

  /** Where an earlier definition is, in words. */
  describe(at: SourceLocation | undefined, from = this.pass.line.file.path): string {
    if (!at) return 'in the settings';
    return `on line ${at.line}${at.file === from ? '' : ` of ${basename(at.file)}`}`;
  }
}
