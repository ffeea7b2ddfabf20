/** VS Code's `${…}` variables, which it puts in by itself only as it launches. */
import { basename, dirname, extname, nativePath, relative } from '../../host/paths';

export interface Folder {
  name: string;
  path: string;
}

/** What a variable can stand for that is no part of the workspace. */
export interface Surroundings {
  /** As launch.json names the three. */
  system: 'windows' | 'osx' | 'linux';
  home?: string;
  environment: Readonly<Record<string, string | undefined>>;
  /** One of the editor's. */
  setting?(name: string): unknown;
}

/** Undefined for a variable that is to be left as it stands. */
export type Variables = (name: string) => string | undefined;

const VARIABLE = /\$\{(.*?)\}/g;

/** What VS Code asks the user or another extension for, as it launches. */
const ASKED = /\$\{(?:input|command):/;

/** A JSON value with each of its strings changed. */
export function withTexts<Value>(value: Value, change: (text: string) => string): Value {
  return JSON.parse(JSON.stringify(value), (_, part: unknown) =>
    typeof part === 'string' ? change(part) : part,
  ) as Value;
}

export function substitute<Value>(value: Value, variables: Variables): Value {
  return withTexts(value, (text) =>
    text.replace(VARIABLE, (whole, name: string) => variables(name) ?? whole),
  );
}

/** Each string of a JSON value that asks a question, and what stands in its place once it has been launched. */
export function answersIn(written: unknown, launched: unknown): [string, string][] {
  if (typeof written === 'string')
    return ASKED.test(written) && typeof launched === 'string' ? [[written, launched]] : [];
  const others = new Map(Object.entries<unknown>({ ...(launched as object) }));
  return Object.entries<unknown>({ ...(written as object) }).flatMap(([key, part]) =>
    answersIn(part, others.get(key)),
  );
}

/** The first, as it is written. */
export function variableIn(value: unknown): string | undefined {
  return JSON.stringify([value]).match(VARIABLE)?.[0];
}

/** `own` is the folder that the configuration belongs to. */
export function workspaceVariables(
  folders: readonly Folder[],
  own: Folder | undefined,
  around: Surroundings,
): Variables {
  const windows = around.system === 'windows';
  return (variable) => {
    const [name, argument] = nameAndArgument(variable);
    const folder = folderMeant(argument, folders, own);
    switch (name) {
      case 'workspaceFolder':
      case 'workspaceRoot':
      case 'cwd':
        return folder && nativePath(folder.path);
      case 'workspaceFolderBasename':
      case 'workspaceRootFolderName':
        return folder && basename(folder.path);
      case 'userHome':
        return around.home;
      case '/':
      case 'pathSeparator':
        return windows ? '\\' : '/';
      case 'env': {
        const isIt = (key: string): boolean =>
          windows ? key.toLowerCase() === argument?.toLowerCase() : key === argument;
        return around.environment[Object.keys(around.environment).find(isIt) ?? ''] ?? '';
      }
      case 'config': {
        const value = around.setting?.(argument ?? '');
        return ['string', 'number', 'boolean'].includes(typeof value) ? String(value) : undefined;
      }
      default:
        return undefined;
    }
  };
}

/** Those that follow the file in the editor. */
export function fileVariables(file: string, folders: readonly Folder[], own: Folder | undefined): Variables {
  const holding = folders
    .filter(({ path }) => !/^(?:\.\.|[a-z]:)?\//i.test(relative(path, file)))
    .toSorted((a, b) => b.path.length - a.path.length)
    .at(0);
  return (variable) => {
    const [name, argument] = nameAndArgument(variable);
    const folder = folderMeant(argument, folders, own);
    const from = (path: string): string => (folder ? relative(folder.path, path) || '.' : nativePath(path));
    return new Map([
      ['file', nativePath(file)],
      ['fileDirname', nativePath(dirname(file))],
      ['fileDirnameBasename', basename(dirname(file))],
      ['fileBasename', basename(file)],
      ['fileBasenameNoExtension', basename(file, extname(file))],
      ['fileExtname', extname(file)],
      ['relativeFile', from(file)],
      ['relativeFileDirname', from(dirname(file))],
      ['fileWorkspaceFolder', holding && nativePath(holding.path)],
      ['fileWorkspaceFolderBasename', holding && basename(holding.path)],
    ]).get(name);
  };
}

function nameAndArgument(variable: string): [string, string | undefined] {
  const colon = variable.indexOf(':');
  return colon < 0 ? [variable, undefined] : [variable.slice(0, colon), variable.slice(colon + 1)];
}

function folderMeant(
  name: string | undefined,
  folders: readonly Folder[],
  own: Folder | undefined,
): Folder | undefined {
  if (name !== undefined) return folders.find((folder) => folder.name === name);
  return own ?? (folders.length === 1 ? folders[0] : undefined);
}
