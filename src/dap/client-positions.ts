import type { DebugProtocol } from '@vscode/debugprotocol';
import type { SourceLocation } from '../assembler/assembly';
import { InputError } from '../base/input-error';
import { LineChanges } from '../debugger/source/line-changes';
import { FIRMWARE_SOURCES } from '../firmware/sources';
import type { EditorPaths } from '../host/editor-paths';
import { basename, nativePath } from '../host/paths';
import type { SourceLine } from '../protocol/picture-messages';
import type { EditorTexts } from './editor-texts';

type Place = Pick<SourceLocation, 'file' | 'line'>;

export const NOT_BUILT = 'This line is new or changed since the running program was built';

/** A firmware file's source reference is its place in this list, from 1. */
const FIRMWARE_PATHS = [...FIRMWARE_SOURCES.keys()];
/** Clear of the references of disassembled code. */
const FIRST_BUILT_REFERENCE = 1_000_000_000;

/** Between our files, lines and columns and the client's. */
export class ClientPositions {
  private readonly lineShift: number;
  private readonly columnShift: number;
  /** Texts that were built, served by reference where the editor no longer has a line of them. */
  private readonly builtTexts: { path: string; text: string }[] = [];

  constructor(
    private readonly editorPaths: EditorPaths,
    readonly texts: EditorTexts,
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

  /** Where a source has a line of the running program now, unless an edit has changed it. By default, the file. */
  editorLine({ file, line }: Place, source?: DebugProtocol.Source): number | undefined {
    const changes = source ? this.changesTo(source) : this.texts.changesIn(file);
    const shown = changes ? changes.toNew(line) : line;
    return shown === undefined ? undefined : this.clientLine(shown);
  }

  /** The line of the running program that one of the client's is, unless it is new or changed. */
  builtLine(source: DebugProtocol.Source, clientLine: number): number | undefined {
    const changes = this.changesTo(source);
    return changes ? changes.toOld(this.ourLine(clientLine)) : this.ourLine(clientLine);
  }

  /** In the editor's file if it can be, and otherwise in the text that was built. */
  locate(at: Place): { source: DebugProtocol.Source; line: number } {
    const line = this.editorLine(at);
    if (line === undefined) return { source: this.asBuilt(at.file), line: this.clientLine(at.line) };
    const origin = this.texts.changesIn(at.file) && { origin: 'edited since the running program was built' };
    return { source: { ...this.source(at.file), ...origin }, line };
  }

  /** Neither, for code with no source. */
  sourceLine(at: SourceLocation | undefined): SourceLine {
    return at ? this.locate(at) : {};
  }

  /** If this is a source that `locate` gave in place of the editor's. */
  builtText({ sourceReference = 0 }: DebugProtocol.Source): { path: string; text: string } | undefined {
    return this.builtTexts[sourceReference - FIRST_BUILT_REFERENCE];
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

  ourPath(source: DebugProtocol.Source): string {
    const { path, sourceReference = 0 } = source;
    const known =
      sourceReference > 0 ? (this.builtText(source)?.path ?? FIRMWARE_PATHS.at(sourceReference - 1)) : path;
    if (known === undefined) throw new InputError('the source has neither a path nor a known reference');
    return known;
  }

  private changesTo(source: DebugProtocol.Source): LineChanges | undefined {
    const copy = this.builtText(source);
    if (!copy) return this.texts.changesIn(this.ourPath(source));
    const built = this.texts.built(copy.path) ?? copy.text;
    return built === copy.text ? undefined : new LineChanges(built, copy.text);
  }

  /** A client keeps a source's text, so each build's has a reference of its own. */
  private asBuilt(path: string): DebugProtocol.Source {
    const { builtTexts } = this;
    const text = this.texts.built(path) ?? '';
    const known = builtTexts.findIndex((each) => each.path === path && each.text === text);
    return {
      name: `${basename(path)} (as built)`,
      sourceReference: FIRST_BUILT_REFERENCE + (known < 0 ? builtTexts.push({ path, text }) - 1 : known),
      origin: 'the text of the running program',
    };
  }
}
