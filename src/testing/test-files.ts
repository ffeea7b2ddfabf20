import type { FileSystem } from '../host/file-system';
import { join } from '../host/paths';
import { isTestFile } from '../project/test-routines';

/** At any depth, in order of name, but not in hidden folders or node_modules. */
export function testFilesIn(folder: string, files: FileSystem): string[] {
  return files
    .list(folder)
    .filter((name) => !name.startsWith('.') && name !== 'node_modules/')
    .sort()
    .flatMap((name) => {
      if (name.endsWith('/')) return testFilesIn(join(folder, name), files);
      return isTestFile(name) ? [join(folder, name)] : [];
    });
}
