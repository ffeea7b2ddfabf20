import type { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import { decodeText } from '../assembler/decode-source';
import { InputError } from '../base/input-error';
import { EditorPaths } from '../host/editor-paths';
import type { FileSystem } from '../host/file-system';
import { join, normalize } from '../host/paths';
import { FileIdentities } from '../host/same-file';
import { withoutOtherServers } from '../host/trusted-servers';

/** A document that is not a file gets a path under a folder named for its scheme. */
export function pathOf(uri: string): string {
  const parsed = URI.parse(uri);
  return parsed.scheme === 'file' ? normalize(parsed.fsPath) : join('/', parsed.scheme, parsed.path);
}

interface Open {
  document: TextDocument;
  eightBit: boolean;
}

/** The disk, with the editor's unsaved text laid over it. */
export class OpenFiles implements FileSystem {
  readonly builtInIncludes: string | undefined;
  trusted = true;
  roots: readonly string[] = [];
  readonly identities = new FileIdentities({ realPath: (path) => this.disk.realPath?.(path) ?? path });
  private editorPaths = new EditorPaths(this.identities);
  /** By URI, the last edited last. */
  private readonly open = new Map<string, Open>();
  /** By file. Where one is open by two paths, the text is that of the last edited. */
  private readonly latest = new Map<string, Open>();
  private readonly guardedDisk: FileSystem;

  constructor(private readonly wholeDisk: FileSystem) {
    this.guardedDisk = withoutOtherServers(wholeDisk, () => [
      ...this.roots,
      ...[...this.open.keys()].map(pathOf),
    ]);
    this.builtInIncludes = wholeDisk.builtInIncludes;
  }

  /** For a document that has been opened or edited. */
  update(document: TextDocument): void {
    const known = this.open.get(document.uri);
    const open = { document, eightBit: known?.eightBit ?? false };
    this.open.delete(document.uri);
    this.open.set(document.uri, open);
    if (!known) open.eightBit = this.isEightBit(pathOf(document.uri));
    this.index(open);
  }

  remove(document: TextDocument): void {
    this.open.delete(document.uri);
    this.forgetPaths();
  }

  /** For when the roots have changed, or a file may have been moved or linked. */
  forgetPaths(): void {
    this.identities.forget();
    this.editorPaths = new EditorPaths(this.identities);
    this.latest.clear();
    for (const root of this.roots) this.editorPaths.learn(root);
    for (const open of this.open.values()) this.index(open);
  }

  document(path: string): TextDocument | undefined {
    return this.latest.get(this.identities.key(path))?.document;
  }

  uriOf(path: string): string {
    return this.document(path)?.uri ?? URI.file(this.editorPaths.of(path)).toString();
  }

  /** More than one where the file is open by several paths. */
  urisOf(path: string): string[] {
    const uris = [...this.open.keys()].filter((uri) => this.identities.same(pathOf(uri), path));
    return uris.length > 0 ? uris : [this.uriOf(path)];
  }

  read(path: string, mostBytes?: number): Uint8Array | undefined {
    const document = this.document(path);
    return document ? this.encode(path, document.getText()) : this.disk.read(path, mostBytes);
  }

  /** As an editor would show it, so that an edit can be tried on it. */
  text(path: string): string {
    return this.document(path)?.getText() ?? decodeText(this.read(path) ?? new Uint8Array()).text;
  }

  list(folder: string): string[] {
    return this.disk.list(folder);
  }

  realPath(path: string): string {
    return this.identities.realPath(path);
  }

  /** The same files, but for these texts by path: what an edit would leave. */
  with(texts: ReadonlyMap<string, string>): FileSystem {
    const { identities } = this;
    const changed = new Map(
      [...texts].map(([path, text]) => [identities.key(path), this.encode(path, text)]),
    );
    return {
      builtInIncludes: this.builtInIncludes,
      read: (path, mostBytes) => changed.get(identities.key(path)) ?? this.read(path, mostBytes),
      list: (folder) => this.list(folder),
      realPath: (path) => this.realPath(path),
    };
  }

  private index(open: Open): void {
    const path = pathOf(open.document.uri);
    this.latest.set(this.identities.key(path), open);
    this.editorPaths.learn(path);
  }

  private get disk(): FileSystem {
    return this.trusted ? this.wholeDisk : this.guardedDisk;
  }

  /** A file in a code page keeps one byte a character, so that its strings are as long as in a build. */
  private encode(path: string, text: string): Uint8Array {
    return (this.latest.get(this.identities.key(path))?.eightBit ?? this.isEightBit(path))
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
