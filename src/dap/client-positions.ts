import type { DebugProtocol } from '@vscode/debugprotocol';
import type { SourceLocation } from '../assembler/assembly';
import { InputError } from '../base/input-error';
import { FIRMWARE_SOURCES } from '../firmware/sources';
import type { EditorPaths } from '../host/editor-paths';
import { basename, nativePath } from '../host/paths';
import type { SourceLine } from '../protocol/picture-messages';

/** A firmware file's source reference is its place in this list, from 1. */
const FIRMWARE_PATHS = [...FIRMWARE_SOURCES.keys()];

/** Between our files, lines and columns and the client's. */
export class ClientPositions {
  private readonly lineShift: number;
  private readonly columnShift: number;

  constructor(
    private readonly editorPaths: EditorPaths,
    { linesStartAt1 = true, columnsStartAt1 = true }: Partial<DebugProtocol.InitializeRequestArguments> = {},
  ) {
    this.lineShift = linesStartAt1 ? 0 : 1;
    this.columnShift = columnsStartAt1 ? 0 : 1;
  }

  clientLine(line: number): number {
    return line - this.lineShift;
  }

  clientColumn(column: number): number {
    return column - this.columnShift;
  }

  /** Neither, for code with no source. */
  sourceLine(at: SourceLocation | undefined): SourceLine {
    return at ? { source: this.source(at.file), line: this.clientLine(at.line) } : {};
  }

  ourColumn(column: number): number {
    return column + this.columnShift;
  }

  ourLine(line: number): number {
    return line + this.lineShift;
  }

  /** By the path that the client has for it. */
  source(path: string): DebugProtocol.Source {
    const sourceReference = FIRMWARE_PATHS.indexOf(path) + 1;
    if (sourceReference) return { name: basename(path), sourceReference, origin: 'built-in firmware' };
    const own = this.editorPaths.of(path);
    return { name: basename(own), path: nativePath(own) };
  }

  ourPath({ path, sourceReference = 0 }: DebugProtocol.Source): string {
    const known = sourceReference > 0 ? FIRMWARE_PATHS.at(sourceReference - 1) : path;
    if (known === undefined) throw new InputError('the source has neither a path nor a known reference');
    return known;
  }
}
