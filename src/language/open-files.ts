import type { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import { decodeText } from '../assembler/decode-source';
import { InputError } from '../base/input-error';
import type { FileSystem } from '../host/file-system';
import { normalize, pathKey } from '../host/paths';

/** A document that is not a file gets a path under a folder named for its scheme. */
export function pathOf(uri: string): string {
  const parsed = URI.parse(uri);
  return normalize(parsed.scheme === 'file' ? parsed.fsPath : `/${parsed.scheme}/${parsed.path}`);
}

/** The disk, with the editor's unsaved text laid over it. */
export class OpenFiles implements FileSystem {
  readonly builtInIncludes: string | undefined;
  private readonly open = new Map<string, { document: TextDocument; eightBit: boolean }>();

  constructor(private readonly disk: FileSystem) {
    this.builtInIncludes = disk.builtInIncludes;
  }

  add(document: TextDocument): void {
    const path = pathOf(document.uri);
    this.open.set(pathKey(path), { document, eightBit: this.isEightBit(path) });
  }

  remove(document: TextDocument): void {
    this.open.delete(pathKey(pathOf(document.uri)));
  }

  document(path: string): TextDocument | undefined {
    return this.open.get(pathKey(path))?.document;
  }

  uriOf(path: string): string {
    return this.document(path)?.uri ?? URI.file(path).toString();
  }

  read(path: string): Uint8Array | undefined {
    const open = this.open.get(pathKey(path));
    return open ? this.encode(path, open.document.getText()) : this.disk.read(path);
  }

  /** As an editor would show it, so that an edit can be tried on it. */
  text(path: string): string {
    return this.document(path)?.getText() ?? decodeText(this.disk.read(path) ?? new Uint8Array()).text;
  }

  list(folder: string): string[] {
    return this.disk.list(folder);
  }

  /** The same files, but for these texts by path: what an edit would leave. */
  with(texts: ReadonlyMap<string, string>): FileSystem {
    const changed = new Map([...texts].map(([path, text]) => [pathKey(path), this.encode(path, text)]));
    return {
      builtInIncludes: this.builtInIncludes,
      read: (path) => changed.get(pathKey(path)) ?? this.read(path),
      list: (folder) => this.list(folder),
    };
  }

  /** A file in a code page keeps one byte a character, so that its strings are as long as in a build. */
  private encode(path: string, text: string): Uint8Array {
    return (this.open.get(pathKey(path))?.eightBit ?? this.isEightBit(path))
      ? Uint8Array.from(text, (character) => Math.min(character.charCodeAt(0), 0xff))
      : new TextEncoder().encode(text);
  }

  private isEightBit(path: string): boolean {
    try {
      return decodeText(this.disk.read(path) ?? new Uint8Array()).encoding === 'latin1';
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  }
}
