/** Finds how a project's own scripts assemble a source. They are read, never run. */
import type { DialectName } from '../../assembler/assembly';
import { decodeScript } from '../../assembler/decode-source';
import { ProjectTree } from '../../assembler/reading/project-tree';
import { InputError } from '../../base/input-error';
import type { FileSystem } from '../../host/file-system';
import { dirname, join, normalize, resolve } from '../../host/paths';
import { FileIdentities } from '../../host/same-file';
import { type AssemblerCall, readAssemblerCall } from './assembler-call';
import { type Command, UNKNOWN } from './command';
import { readMakefile } from './makefile';
import { readShellScript } from './shell-script';
import { readTasksFile } from './tasks-file';

const LARGEST_SCRIPT = 256 << 10;
const SCRIPTS_IN_FOLDER = 40;

/** In order of trust. */
const KINDS = [
  ['make', /^(?:gnu)?makefile$|\.ma?k$/i],
  ['sh', /\.(?:sh|bash|command)$|^(?:build|make|mk)$/i],
  ['batch', /\.(?:bat|cmd)$/i],
  ['powershell', /\.ps1$/i],
  ['tasks', /^\.vscode\/$/],
  ['readme', /^readme(?:\.md|\.txt)?$/i],
] as const;

/** How well a command's operand fits the source. */
const enum Fit {
  OtherSource,
  AnySource,
  ByName,
  ByPath,
}

export interface FoundCall {
  call: AssemblerCall;
  script: string;
  /** Otherwise the script is only known to build sources like it. */
  namesSource: boolean;
}

/** With a `dialect`, a command for the other assembler counts only if it names the source, and is read as if for this one. */
export function findAssemblerCall(
  source: string,
  files: FileSystem,
  dialect?: DialectName,
): FoundCall | undefined {
  const tree = new ProjectTree(files, dirname(source));
  const identities = new FileIdentities(files);
  const read = (path: string): string | undefined => readScript(path, files);
  const rootLevel = tree.ancestors.indexOf(tree.root);
  const isOther = (call: AssemblerCall): boolean => dialect !== undefined && call.dialect !== dialect;
  const found: (FoundCall & { fit: Fit })[] = [];
  tree.ancestors.slice(0, Math.max(rootLevel, 1) + 1).forEach((folder, level) => {
    for (const [kind, pattern] of KINDS) {
      const names = tree.list(folder).filter((name) => pattern.test(name));
      for (const name of names.slice(0, SCRIPTS_IN_FOLDER)) {
        const script = join(folder, name, kind === 'tasks' ? 'tasks.json' : '');
        for (const command of commandsOf(kind, read(script) ?? '', folder, source, read)) {
          const call = readAssemblerCall(command);
          if (!call) continue;
          const fit = call.sources.reduce<Fit>(
            (best, operand) =>
              Math.max(best, fitOf(resolve(call.folder, operand), operand, source, tree, identities)),
            Fit.OtherSource,
          );
          const namesSource = fit >= Fit.ByName;
          // Prose, and a script outside the project, count only where they name the source.
          if (namesSource || (kind !== 'readme' && level <= rootLevel && !isOther(call)))
            found.push({ call, script, namesSource, fit });
        }
      }
    }
  });
  const best = found
    .toSorted((a, b) => b.fit - a.fit || Number(isOther(a.call)) - Number(isOther(b.call)))
    .at(0);
  if (best && dialect && isOther(best.call)) return { ...best, call: { ...best.call, dialect, pragmas: [] } };
  if (best?.fit !== Fit.OtherSource) return best;
  // Another program's defines and entry point are its own.
  if (found.some(({ call }) => call.dialect !== best.call.dialect)) return undefined;
  return { ...best, call: { ...best.call, defines: {}, entry: undefined, directPage: undefined } };
}

function readScript(path: string, files: FileSystem): string | undefined {
  try {
    const bytes = files.read(path);
    return bytes && bytes.length <= LARGEST_SCRIPT ? decodeScript(bytes) : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function commandsOf(
  kind: (typeof KINDS)[number][0],
  text: string,
  folder: string,
  source: string,
  read: (path: string) => string | undefined,
): Command[] {
  if (kind === 'make') return readMakefile(text, folder, source, read);
  if (!/lwasm|asm6809/i.test(text)) return [];
  if (kind === 'tasks') return readTasksFile(text, folder, source);
  if (kind !== 'readme') return readShellScript(text, kind, folder);
  const lines = text.match(/(?<=^[ \t$>]{0,12}|`)(?:lwasm|asm6809) [^`\n]*/gm) ?? [];
  return readShellScript(lines.join('\n'), 'sh', folder);
}

function fitOf(
  path: string,
  operand: string,
  source: string,
  tree: ProjectTree,
  identities: FileIdentities,
): Fit {
  const wanted = source.toLowerCase();
  if (path.toLowerCase() === wanted || identities.same(path, source)) return Fit.ByPath;
  const name = normalize(operand).toLowerCase().replace(/.*\//, '');
  if (name.includes(UNKNOWN))
    return wanted.endsWith(name.slice(name.lastIndexOf(UNKNOWN) + 1)) ? Fit.AnySource : Fit.OtherSource;
  // By name alone where the path leads nowhere: it is from another machine, or make finds it on its VPATH.
  return wanted.endsWith(`/${name}`) && tree.inAnyCase(path) === undefined ? Fit.ByName : Fit.OtherSource;
}
