import { assemble } from '../assembler/assemble';
import type { Assembly, Diagnostic, SourceLocation } from '../assembler/assembly';
import { decodeSourceFile } from '../assembler/decode-source';
import { DIALECTS } from '../assembler/dialects/catalogue';
import type { Dialect } from '../assembler/dialects/dialect';
import { ParseMemory } from '../assembler/reading/parse-memory';
import { InputError } from '../base/input-error';
import { basename, join } from '../host/paths';
import { build } from '../project/build';
import {
  buildSettingsOf,
  type Configuration,
  withoutUnknowns,
} from '../project/configurations/configurations';
import { readLines, sourceLines } from '../project/search/nearby-sources';
import type { Settings } from '../project/settings';
import { readSourceComment } from '../project/source-comment';
import type { OpenFiles } from './open-files';
import { Source } from './source';

/** A main source and all that it includes, assembled from one state of the text. */
export class Program {
  readonly dialect: Dialect;
  private readonly sources = new Map<string, Source>();
  private readonly builtIns = new Map<string, boolean>();
  private readonly ambiguousText: Map<SourceLocation, string>;
  private readonly paths: Map<string, string>;

  private constructor(
    readonly path: string,
    private readonly files: OpenFiles,
    /** From the source comment and the launch configuration. */
    readonly settings: Settings,
    readonly assembly: Assembly,
    readonly diagnostics: Diagnostic[],
    /** The dialect and the build script's options were taken over from an earlier text. */
    readonly provisional: boolean,
    private readonly memory = new ParseMemory(),
  ) {
    this.dialect = DIALECTS[assembly.dialect];
    this.paths = new Map(assembly.files.map((file) => [files.identities.key(file), file]));
    const ambiguous = diagnostics.filter(({ code }) => code === 'ambiguous-dialect');
    this.ambiguousText = new Map(ambiguous.map(({ at }) => [at, this.source(at.file).lines[at.line - 1]]));
  }

  /** As F5 would build it. Throws InputError where the main source cannot be read. */
  static build(path: string, files: OpenFiles, configuration?: Configuration): Program {
    try {
      const { settings, assembly, diagnostics } = build(
        { ...buildSettingsOf(configuration && withoutUnknowns(configuration)), program: path },
        '/',
        files,
      );
      if (assembly) return new Program(path, files, settings, assembly, diagnostics, false);
      throw new InputError('This is a binary file, not a source');
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // A wrong define or pragma in the settings must not cost the source its features.
      const assembly = assemble(path, files);
      const at = { file: path, line: 1, column: 1 };
      const length = sourceLines(path, files).at(0)?.length ?? 1;
      return new Program(
        path,
        files,
        {},
        assembly,
        [{ severity: 'error', message: error.message, at, length }],
        false,
      );
    }
  }

  /** After an edit: one assembly, with no search for a build script and no trial of the other dialect. */
  again(): Program {
    const { path, files } = this;
    const assembly = assemble(path, files, this.assembly.options, this.memory);
    // Only a trial of both dialects finds these, so they are kept while their lines stay put.
    const ambiguous = this.diagnostics.filter(
      ({ code, at }) =>
        code === 'ambiguous-dialect' &&
        this.ambiguousText.get(at) === sourceLines(at.file, files)[at.line - 1],
    );
    const { text, spacers } = decodeSourceFile(files.read(path) ?? new Uint8Array());
    const comment = readSourceComment(text, path, spacers);
    return new Program(
      path,
      files,
      this.settings,
      assembly,
      [...comment.diagnostics, ...assembly.diagnostics, ...ambiguous],
      true,
      this.memory,
    );
  }

  reads(path: string): boolean {
    return this.paths.has(this.files.identities.key(path));
  }

  /** Whether a file is one of the includes that come with Wyvern, or a copy of one. */
  isBuiltIn(path: string): boolean {
    const folder = this.files.builtInIncludes;
    if (folder === undefined) return false;
    const original = join(folder, basename(path));
    const isCopy = (): boolean => {
      const lines = sourceLines(original, this.files);
      return lines.length > 0 && lines.join() === this.source(path).lines.join();
    };
    const answer = this.builtIns.get(path) ?? (path === original || isCopy());
    this.builtIns.set(path, answer);
    return answer;
  }

  source(path: string): Source {
    const spelled = this.paths.get(this.files.identities.key(path)) ?? path;
    let source = this.sources.get(spelled);
    if (!source) {
      const { lines, spacers } = readLines(spelled, this.files);
      source = new Source(spelled, lines, this.assembly, this.dialect, spacers);
      this.sources.set(spelled, source);
    }
    return source;
  }
}
