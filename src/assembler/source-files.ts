import { dirname, resolve } from 'pathe';
import { InputError } from '../base/input-error';
import { decodeSourceFile } from './decode-source';
import type { FileSystem } from './file-system';
import { limits } from './limits';
import { SourceLine } from './source-line';

/** Finds and reads each file of one assembly once. */
export class SourceFiles {
  private readonly contents = new Map<string, Uint8Array | undefined>();
  private readonly split = new Map<string, SourceLine[]>();

  constructor(
    private readonly files: FileSystem,
    readonly main: string,
    private readonly includePaths: readonly string[],
  ) {}

  get paths(): string[] {
    return [...this.contents].filter(([, bytes]) => bytes).map(([path]) => path);
  }

  /** Throws InputError where it is nowhere. */
  find(name: string, from: string, mainFolderFirst: boolean): string {
    const [near, root] = [dirname(from), dirname(this.main)];
    const folders = new Set(
      mainFolderFirst ? [root, near, ...this.includePaths] : [near, ...this.includePaths, root],
    );
    for (const folder of folders) {
      const path = resolve(root, folder, name);
      if (this.load(path)) return path;
    }
    throw new InputError(`Cannot find "${name}"; check its name, or add its folder to the include paths`);
  }

  bytes(path: string): Uint8Array {
    const bytes = this.load(path);
    if (!bytes) throw new InputError(`Cannot find ${path}`);
    if (bytes.length > limits.fileBytes) {
      throw new InputError(`${path} is larger than the limit of ${limits.fileBytes >> 20} MB`);
    }
    return bytes;
  }

  lines(path: string): SourceLine[] {
    let lines = this.split.get(path);
    if (!lines) {
      const { text, encoding } = decodeSourceFile(this.bytes(path));
      const texts = text.split('\n', limits.lines + 2);
      if (texts.at(-1) === '') texts.pop();
      const file = { path, encoding };
      lines = texts.map((line, index) => new SourceLine(file, index + 1, line));
      this.split.set(path, lines);
    }
    return lines;
  }

  private load(path: string): Uint8Array | undefined {
    if (!this.contents.has(path)) this.contents.set(path, this.files.read(path));
    return this.contents.get(path);
  }
}
