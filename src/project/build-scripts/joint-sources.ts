/** Both assemblers read the sources on one command line as one program. */
import { ProjectTree } from '../../assembler/reading/project-tree';
import type { FileSystem } from '../../host/file-system';
import { basename, dirname, extname, resolve } from '../../host/paths';
import { isSameFile } from '../../host/same-file';
import { SOURCE_NAME } from '../search/nearby-sources';
import type { AssemblerCall } from './assembler-call';

export interface JointSources {
  /** In the command's order. */
  paths: string[];
  /** As written: a file that is yet to be generated, or a pattern. */
  missing: string[];
}

/** For a command that names `source`. Undefined where it names no other. */
export function jointSources(
  call: AssemblerCall,
  source: string,
  files: FileSystem,
): JointSources | undefined {
  // The other words are an unknown option's value, or prose.
  const names = call.sources.filter((name) => SOURCE_NAME.test(name) || extname(name) === extname(source));
  if (names.length < 2) return undefined;
  const tree = new ProjectTree(files, dirname(source));
  // Beside the source where the path leads nowhere: it is from another machine, or make finds it on its VPATH.
  const found = names.map(
    (name) =>
      tree.inAnyCase(resolve(call.folder, name)) ?? tree.inAnyCase(resolve(dirname(source), basename(name))),
  );
  const paths = found.flatMap((path) =>
    path !== undefined && isSameFile(path, source, files) ? source : (path ?? []),
  );
  if (!paths.includes(source)) return undefined;
  return { paths: [...new Set(paths)], missing: names.filter((_, index) => found[index] === undefined) };
}
