/** What running tests gives. It is plain data, so that it can leave a worker. */
import type { Diagnostic, SourceLocation } from '../assembler/assembly';

export interface Call {
  routine: string;
  at: SourceLocation;
}

export interface Failure {
  message: string;
  /** The values of an assertion's operands, a line each. */
  values: string[];
  at: SourceLocation;
  /** The macro calls and subroutine calls that led there, innermost first. */
  callers: Call[];
}

export interface TestResult {
  name: string;
  at: SourceLocation;
  cycles: number;
  /** Absent if it passed. */
  failure?: Failure;
  /** The pictures that were saved as the expected ones. */
  updated: string[];
  /** The lines that lwasm's LOG wrote. */
  logged: string[];
}

export interface FileResult {
  path: string;
  /** It, and all else that it was built from. */
  inputs: readonly string[];
  /** If any is an error, no test was run. */
  diagnostics: Diagnostic[];
  tests: (TestResult & { seconds: number })[];
}
