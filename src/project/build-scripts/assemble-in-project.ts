import { assemble } from '../../assembler/assemble';
import { type AssemblerOptions, type Assembly, isError } from '../../assembler/assembly';
import type { FileSystem } from '../../host/file-system';
import { dirname, relative } from '../../host/paths';
import { FileIdentities } from '../../host/same-file';
import { findAssemblerCall, type FoundCall } from './find-assembler-call';
import { jointSources, type JointSources } from './joint-sources';

/** As `assemble`, but it follows the project's build script. The given options win. */
export function assembleInProject(source: string, files: FileSystem, given: AssemblerOptions): Assembly {
  const chosen = given.dialect === 'auto' ? undefined : given.dialect;
  // Only lwasm has pragmas.
  const dialect = chosen ?? (given.pragmas?.length ? 'lwasm' : undefined);
  // A source that is reached through a link may have its project at the other end.
  const paths = new Set([source, new FileIdentities(files).realPath(source)]);
  const calls = [...paths].flatMap((path) => findAssemblerCall(path, files, dialect) ?? []);
  const found = calls.find(({ namesSource }) => namesSource) ?? calls.at(0);
  return found ? assembleAsScripted(source, files, given, found) : assemble(source, files, given);
}

function assembleAsScripted(
  source: string,
  files: FileSystem,
  given: AssemblerOptions,
  found: FoundCall,
): Assembly {
  const { call } = found;
  const joint = found.namesSource ? jointSources(call, source, files) : undefined;
  const scripted = assemble(source, files, {
    ...given,
    dialect: call.dialect,
    sources: joint?.paths,
    pragmas: [...call.pragmas, ...(given.pragmas ?? [])],
    defines: { ...call.defines, ...given.defines },
    includePaths: [...(given.includePaths ?? []), ...call.includePaths],
    directPage: given.directPage ?? call.directPage,
    exec: given.exec ?? call.entry,
  });
  if (!found.namesSource && hasErrors(scripted)) {
    const guessed = assemble(source, files, given);
    if (!hasErrors(guessed)) return guessed;
  }
  const folder = dirname(source);
  const notes = [...describe(found, folder, given), ...(joint ? describeJoint(joint, folder) : [])];
  return { ...scripted, script: found.script, notes: [...notes, ...scripted.notes] };
}

function hasErrors({ diagnostics }: Assembly): boolean {
  return diagnostics.some(isError);
}

function describe(
  { call, script, namesSource }: FoundCall,
  folder: string,
  given: AssemblerOptions,
): string[] {
  const taken = [
    ...call.pragmas.map((name) => `pragma ${name}`),
    ...Object.entries(call.defines).flatMap(([name, value]) =>
      given.defines?.[name] === undefined ? `${name}=${value}` : [],
    ),
    ...call.includePaths.map((path) => `include path ${relative(folder, path) || '.'}`),
    ...(call.directPage === undefined ? [] : [`direct page ${call.directPage}`]),
    ...(call.entry === undefined || given.exec !== undefined ? [] : [`entry ${call.entry}`]),
  ];
  const settings = taken.length > 0 ? ` with ${taken.join(', ')}` : '';
  const reason = `because ${relative(folder, script)} builds ${namesSource ? 'it' : 'sources'} that way`;
  if (given.dialect !== call.dialect) return [`Assembled as ${call.dialect}${settings}, ${reason}.`];
  return taken.length > 0 ? [`Assembled${settings}, ${reason}.`] : [];
}

function describeJoint({ paths, missing }: JointSources, folder: string): string[] {
  const names = paths.map((path) => relative(folder, path));
  return [
    ...(names.length > 1 ? [`Its command makes one program of ${names.join(', ')}.`] : []),
    ...(missing.length > 0
      ? [`Left out ${missing.join(', ')}, which its command names but Wyvern cannot find.`]
      : []),
  ];
}
