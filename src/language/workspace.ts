import {
  type ClientCapabilities,
  type Connection,
  DidChangeWatchedFilesNotification,
  type InitializeParams,
  type Position,
  type TextDocumentPositionParams,
  TextDocuments,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { InputError } from '../base/input-error';
import type { FileSystem } from '../host/file-system';
import { dirname } from '../host/paths';
import {
  type Configuration,
  configurationFor,
  readConfigurations,
} from '../project/configurations/configurations';
import type { Folder, Surroundings } from '../project/configurations/variables';
import { includedName, nearbySources } from '../project/search/nearby-sources';
import { programsIncluding } from '../project/search/programs-including';
import { isTestFile } from '../project/test-routines';
import { EDITOR_STATE_NOTIFICATION, type EditorState, editorStateSchema } from './editor-state';
import { folderOf, foldersOf } from './folders';
import { guessProcessor } from './guess-processor';
import { OpenFiles, pathOf } from './open-files';
import { Program } from './program';
import type { Source } from './source';

/** How long typing must pause before the dialect and the build script are worked out afresh. */
const PAUSE_MS = 1000;
const NEVER_READ = /\/(?:\.git|node_modules)\//;

/** An open document, within the program that it is judged as part of. */
export interface Context {
  program: Program;
  source: Source;
}

export interface Cursor extends Context {
  position: Position;
}

/** The open documents and their programs, each assembled when first asked for after a change. */
export class Workspace {
  readonly documents = new TextDocuments(TextDocument);
  readonly files: OpenFiles;
  client: ClientCapabilities = {};
  private folders: Folder[] = [];
  private editor: EditorState = {};
  private readonly programs = new Map<string, { program: Program; edited: boolean }>();
  private readonly includers = new Map<string, string[]>();
  /** Each open document's INCLUDE lines, whose change can move a file to another program. */
  private readonly includes = new Map<string, string>();
  private readonly listeners: ((cause: 'edit' | 'other') => void)[] = [];
  private readonly stoppers = [(): void => clearTimeout(this.pause)];
  private pause: ReturnType<typeof setTimeout> | undefined = undefined;

  constructor(
    private readonly connection: Connection,
    disk: FileSystem,
    private readonly around: Surroundings,
  ) {
    this.files = new OpenFiles(disk);
    const { documents } = this;
    documents.onDidChangeContent(({ document }) => this.edited(document));
    documents.onDidSave(() => this.forgetAll());
    documents.onDidClose(({ document }) => {
      this.files.remove(document);
      this.includes.delete(document.uri);
      this.forgetAll();
    });
    documents.listen(connection);
    connection.onInitialized(() => this.watch());
    connection.onNotification(EDITOR_STATE_NOTIFICATION, (state: unknown) => {
      const before = JSON.stringify(this.editor);
      this.takeEditorState(state);
      if (JSON.stringify(this.editor) !== before) this.forgetAll();
    });
    connection.onShutdown(() => {
      for (const stop of this.stoppers) stop();
    });
    connection.onDidChangeWatchedFiles(({ changes }) => {
      if (changes.some(({ uri }) => !NEVER_READ.test(uri) && !documents.get(uri))) this.forgetAll();
    });
  }

  get roots(): readonly string[] {
    return this.files.roots;
  }

  get disabledWarnings(): readonly string[] {
    return this.editor.disabledWarnings ?? [];
  }

  initialize(params: InitializeParams): void {
    this.client = params.capabilities;
    this.takeEditorState(params.initializationOptions);
    this.setFolders(foldersOf(params));
  }

  /** The one by which F5 would run a main source. */
  configurationFor(path: string): Configuration | undefined {
    const configurations =
      this.editor.configurations ?? readConfigurations(this.folders, this.files, this.around);
    return configurationFor(path, configurations, this.files);
  }

  /** Called whenever an answer may have changed. */
  onChange(listener: (cause: 'edit' | 'other') => void): void {
    this.listeners.push(listener);
  }

  onShutdown(stop: () => void): void {
    this.stoppers.push(stop);
  }

  /** Undefined for a document that is not open, or is another processor's. */
  context(uri: string): Context | undefined {
    const document = this.documents.get(uri);
    if (!document || guessProcessor(document.getText()) === 'other') return undefined;
    const path = pathOf(uri);
    const program = this.programsReading(path).next().value ?? this.program(path);
    return program && { program, source: program.source(path) };
  }

  /** As `context`, with the request's position. One past its line's end means that end. */
  contextAt({ textDocument, position }: TextDocumentPositionParams): Cursor | undefined {
    const context = this.context(textDocument.uri);
    const character = Math.min(position.character, context?.source.lines.at(position.line)?.length ?? 0);
    return context && { ...context, position: { line: position.line, character } };
  }

  /** A file that only skipped branches include is assembled alone, so its errors say nothing. */
  isLeftOut({ program, source }: Context): boolean {
    const includers = this.includersOf(source.path);
    return includers.length > 0 && !includers.some((main) => this.files.identities.same(main, program.path));
  }

  /** Every program and test that a file is part of. */
  allReading(path: string): Program[] {
    const includers = this.includersOf(path);
    const tests = nearbySources([dirname(path), ...this.roots], this.files).filter((each) =>
      isTestFile(each),
    );
    return [...new Set([...(includers.length > 0 ? includers : [path]), ...tests])]
      .flatMap((main) => this.program(main) ?? [])
      .filter((program) => program.reads(path));
  }

  /** The main sources that include a file, even if only in a skipped branch; those that are open come first. */
  includersOf(path: string): string[] {
    const found =
      this.includers.get(this.files.identities.key(path)) ?? programsIncluding(path, this.roots, this.files);
    this.includers.set(this.files.identities.key(path), found);
    const isClosed = (main: string): number => Number(!this.files.document(main));
    return found.toSorted((a, b) => isClosed(a) - isClosed(b));
  }

  /** Undefined where the main source cannot be read. */
  program(path: string): Program | undefined {
    const known = this.programs.get(this.files.identities.key(path));
    if (known && !known.edited) return known.program;
    try {
      const program = known?.program.again() ?? Program.build(path, this.files, this.configurationFor(path));
      this.programs.set(this.files.identities.key(path), { program, edited: false });
      if (program.provisional) this.awaitPause();
      return program;
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }

  private takeEditorState(state: unknown): void {
    this.editor = editorStateSchema.safeParse(state).data ?? {};
    this.files.trusted = this.editor.trusted ?? true;
  }

  private setFolders(folders: Folder[]): void {
    this.folders = folders;
    this.files.roots = folders.map(({ path }) => path);
    this.files.forgetPaths();
  }

  private *programsReading(path: string): Generator<Program, undefined> {
    for (const main of this.includersOf(path)) {
      const program = this.program(main);
      if (program?.reads(path)) yield program;
    }
  }

  private edited(document: TextDocument): void {
    this.files.update(document);
    const lines = document.getText().split(/\r\n?|\n/);
    const includes = lines.flatMap((line) => includedName(line) ?? []).join('\n');
    if (includes !== this.includes.get(document.uri)) this.includers.clear();
    this.includes.set(document.uri, includes);
    const path = pathOf(document.uri);
    for (const known of this.programs.values()) known.edited ||= known.program.reads(path);
    this.awaitPause();
    this.announce('edit');
  }

  private awaitPause(): void {
    clearTimeout(this.pause);
    this.pause = setTimeout(() => this.forgetProvisional(), PAUSE_MS);
  }

  private forgetProvisional(): void {
    const stale = [...this.programs].filter(([, { program, edited }]) => edited || program.provisional);
    for (const [key] of stale) this.programs.delete(key);
    if (stale.length > 0) this.announce('other');
  }

  private forgetAll(): void {
    this.programs.clear();
    this.includers.clear();
    this.files.forgetPaths();
    this.announce('other');
  }

  private announce(cause: 'edit' | 'other'): void {
    for (const listener of this.listeners) listener(cause);
  }

  private watch(): void {
    const { connection } = this;
    if (this.client.workspace?.didChangeWatchedFiles?.dynamicRegistration) {
      // An included file or a build script can have any name.
      void connection.client.register(DidChangeWatchedFilesNotification.type, {
        watchers: [{ globPattern: '**/*' }],
      });
    }
    if (this.client.workspace?.workspaceFolders) {
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        const kept = this.folders.filter(({ path }) => !removed.some(({ uri }) => pathOf(uri) === path));
        this.setFolders([...kept, ...added.map(folderOf)]);
        this.forgetAll();
      });
    }
  }
}
