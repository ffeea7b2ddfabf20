import { assemble } from '../../assembler/assemble';
import { type AssemblerOptions, type Assembly, isError } from '../../assembler/assembly';
import type { FileSystem } from '../../host/file-system';
import { dirname, relative } from '../../host/paths';
import { findAssemblerCall, type FoundCall } from './find-assembler-call';
import { jointSources, type JointSources } from './joint-sources';

/** As `assemble`, but with no dialect given it follows the project's build script. The given options win. */
export function assembleInProject(source: string, files: FileSystem, given: AssemblerOptions): Assembly {
  const found = (given.dialect ?? 'auto') === 'auto' ? findAssemblerCall(source, files) : undefined;
  if (!found || (given.pragmas?.length && found.call.dialect !== 'lwasm'))
    return assemble(source, files, given);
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
  const notes = [describe(found, folder, given), ...(joint ? describeJoint(joint, folder) : [])];
  return { ...scripted, notes: [...notes, ...scripted.notes] };
}

function hasErrors({ diagnostics }: Assembly): boolean {
  return diagnostics.some(isError);
}

function describe({ call, script, namesSource }: FoundCall, folder: string, given: AssemblerOptions): string {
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
  return `Assembled as ${call.dialect}${settings}, because ${relative(folder, script)} builds ${namesSource ? 'it' : 'sources'} that way.`;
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
