import { decodeSource } from '../assembler/decode-source';
import { LineChanges } from '../debugger/source/line-changes';
import type { SourceMap } from '../debugger/source/source-map';
import { type FileSystem, readIfPossible } from '../host/file-system';
import { normalize } from '../host/paths';
import type { FileIdentities } from '../host/same-file';

/** The sources as the user sees them, which an edit makes different from those that were built. */
export class EditorTexts {
  /** These two go by the files' keys. */
  private readonly unsaved = new Map<string, string>();
  private readonly compared = new Map<string, { built: string; shown: string; changes: LineChanges }>();
  /** By path. Kept only while one request is answered, and only for this build. */
  private readonly justCompared = new Map<string, LineChanges | undefined>();
  private comparedWith?: SourceMap;

  constructor(
    private readonly files: FileSystem,
    private readonly identities: FileIdentities,
    private readonly program: () => SourceMap | undefined,
  ) {}

  /** With no text, the editor shows the file as it is on disk. */
  setUnsaved(path: string, text: string | undefined): void {
    const key = this.identities.key(path);
    if (text === undefined) this.unsaved.delete(key);
    else this.unsaved.set(key, decodeSource(new TextEncoder().encode(text)));
    this.justCompared.clear();
  }

  shown(path: string): string | undefined {
    return this.unsaved.get(this.identities.key(path)) ?? this.saved(path);
  }

  built(path: string): string | undefined {
    return this.program()?.textOf(path);
  }

  /** From the text that was built to the editor's. None where they are the same. */
  changesIn(path: string): LineChanges | undefined {
    const { justCompared } = this;
    const program = this.program();
    if (program !== this.comparedWith) justCompared.clear();
    this.comparedWith = program;
    if (!justCompared.has(path)) {
      if (justCompared.size === 0) queueMicrotask(() => justCompared.clear());
      justCompared.set(path, this.compare(path));
    }
    return justCompared.get(path);
  }

  /** Where the editor has a line of the running program, unless an edit has changed it. */
  lineOf({ file, line }: { file: string; line: number }): number | undefined {
    const changes = this.changesIn(file);
    return changes ? changes.toNew(line) : line;
  }

  /** The program's files that have been saved with changes since it was built. */
  ahead(): string[] {
    return this.program()?.assembly.files.filter((path) => this.saved(path) !== this.built(path)) ?? [];
  }

  private saved(path: string): string | undefined {
    const bytes = readIfPossible(this.program()?.pathOf(path) ?? normalize(path), this.files);
    return bytes && decodeSource(bytes);
  }

  private compare(path: string): LineChanges | undefined {
    const built = this.built(path);
    if (built === undefined) return undefined;
    const shown = this.shown(path) ?? '';
    if (shown === built) return undefined;
    const key = this.identities.key(path);
    const last = this.compared.get(key);
    const changes =
      last?.built === built && last.shown === shown ? last.changes : new LineChanges(built, shown);
    this.compared.set(key, { built, shown, changes });
    return changes;
  }
}
