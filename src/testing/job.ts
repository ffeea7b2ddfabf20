/** What passes between the editor and the thread that runs its tests. */
import type { FileCoverage } from './coverage';
import type { FileResult } from './results';

export interface Job {
  /** With no names, all of the file's tests. `roms` is the launch setting, as yet unchecked. */
  files: { path: string; names?: string[]; roms: unknown }[];
  updatePictures: boolean;
  coverage: boolean;
}

/** `file` is an index into the job's files. */
export type JobEvent =
  | { kind: 'test'; file: number; result: FileResult['tests'][number] }
  | { kind: 'file'; file: number; diagnostics: FileResult['diagnostics'] }
  | { kind: 'coverage'; files: FileCoverage[] };
