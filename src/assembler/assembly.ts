import type { ProgramImage } from '../formats/program-image';

export type DialectName = 'lwasm' | 'asm6809';

export interface AssemblerOptions {
  dialect?: DialectName | 'auto';
  includePaths?: readonly string[];
  /** Each value is an expression in the source's dialect. */
  defines?: Readonly<Record<string, string>>;
  pragmas?: readonly string[];
}

/** Lines and columns count from 1. */
export interface SourceLocation {
  file: string;
  line: number;
  column: number;
}

/** One link in the chain of includes and macro calls that led to a line. */
export interface Origin {
  kind: 'include' | 'macro';
  /** The macro's name or the included path. */
  name: string;
  at: SourceLocation;
  parent?: Origin;
}

export interface Diagnostic {
  severity: 'error' | 'warning';
  message: string;
  at: SourceLocation;
  /** Characters to underline. */
  length: number;
  origin?: Origin;
}

/** The bytes that one line made or reserved. A line in a macro has one for each expansion. */
export interface Placement {
  /** Where the bytes run, which PUT can make different from where they load. */
  address: number;
  length: number;
  kind: 'code' | 'data' | 'reserved';
  /** Bytes in one item: 2 for FDB and RMD, 4 for FQB, otherwise 1. */
  itemSize: number;
  at: SourceLocation;
  origin?: Origin;
}

export interface AssemblySymbol {
  name: string;
  value: number;
  kind: 'label' | 'constant';
  /** Its name means something else in other parts of the source. */
  local: boolean;
  /** Absent for a symbol from `defines`. */
  at?: SourceLocation;
}

/** A place where a symbol, macro or struct is named. A line in a macro has one for each expansion. */
export interface Occurrence {
  /** Equal for all occurrences of one thing, and different for local labels that share a name. */
  id: string;
  name: string;
  kind: 'symbol' | 'macro' | 'struct';
  role: 'definition' | 'reference';
  at: SourceLocation;
  length: number;
  /** A macro's argument made the name, so the text there is not the name. */
  pasted: boolean;
  origin?: Origin;
}

/** Lines, first to last inclusive, that a conditional left out. */
export interface SkippedLines {
  file: string;
  first: number;
  last: number;
  origin?: Origin;
}

export interface Assembly {
  dialect: DialectName;
  image: ProgramImage;
  symbols: AssemblySymbol[];
  /** In the order assembled. */
  placements: Placement[];
  diagnostics: Diagnostic[];
  occurrences: Occurrence[];
  skipped: SkippedLines[];
  /** Every file that was read, the main source first. */
  files: string[];
}
