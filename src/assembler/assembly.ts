import type { ProgramImage } from '../formats/program-image';

export type DialectName = 'lwasm' | 'asm6809';

export interface AssemblerOptions {
  dialect?: DialectName | 'auto';
  /** Files to assemble one after another as one program, the main source among them. */
  sources?: readonly string[];
  includePaths?: readonly string[];
  /** Each value is an expression in the source's dialect. */
  defines?: Readonly<Record<string, string>>;
  pragmas?: readonly string[];
  /** The direct page assumed before any SETDP. */
  directPage?: number;
  /** An address or a symbol, in place of END's operand. */
  exec?: number | string;
  /** Make `Assembly.listing`. */
  list?: boolean;
  /** The time that DTS and DTB give; by default the present. */
  now?: Date;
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

export type DiagnosticCode =
  | 'ambiguous-dialect'
  | 'branch-out-of-reach'
  | 'duplicate-symbol'
  | 'missing-file'
  | 'needs-pragma'
  | 'overlap'
  | 'round-brackets'
  | 'undefined-symbol'
  | 'unindented-operation'
  | 'unknown-operation'
  | 'unknown-pragma';

/** What a tool needs to act on a diagnostic. */
export interface Remedy {
  code?: DiagnosticCode;
  /** The name that was not found, the pragma that is needed, the long branch, or the dialect chosen. */
  subject?: string;
  /** Text to put in place of the marked characters. */
  suggestion?: string;
}

export interface Diagnostic extends Remedy {
  severity: 'error' | 'warning';
  message: string;
  at: SourceLocation;
  /** Characters to underline. */
  length: number;
  origin?: Origin;
}

export function isError({ severity }: Diagnostic): boolean {
  return severity === 'error';
}

export interface StructLayout {
  name: string;
  size: number;
  /** Those with names, in order. */
  fields: StructField[];
}

/** `itemSize` and `struct` are as for a Placement. */
export interface StructField {
  name: string;
  offset: number;
  size: number;
  itemSize: number;
  struct?: StructLayout;
  /** It was declared by the struct's name, and so has a symbol for each of that one's fields. */
  instance?: boolean;
}

/** The bytes that one line made or reserved. A line in a macro has one for each expansion. */
export interface Placement {
  /** Where the bytes run, which PUT can make different from where they load. */
  address: number;
  loadAddress: number;
  /** Of its first byte in `Assembly.bytes`. */
  offset: number;
  length: number;
  kind: 'code' | 'data' | 'reserved';
  /** Bytes in one item: 2 for FDB and RMD, 4 for FQB, otherwise 1. */
  itemSize: number;
  /** For an instance of a struct, or a block whose size is written as a multiple of one's. */
  struct?: StructLayout;
  at: SourceLocation;
  origin?: Origin;
}

/** None where the line only reserves. */
export function bytesOf({ bytes }: Pick<Assembly, 'bytes'>, { kind, offset, length }: Placement): Uint8Array {
  return bytes.subarray(offset, kind === 'reserved' ? offset : offset + length);
}

export interface AssemblySymbol {
  name: string;
  value: number;
  kind: 'label' | 'constant';
  /** Its name means something else in other parts of the source. */
  local: boolean;
  /** Absent for a symbol from `defines`. */
  at?: SourceLocation;
  /** The index of the first placement from its line on. It tells apart labels that share an address. */
  nextPlacement?: number;
  /** For `sizeof{name}`, and a constant that is written as a multiple of it. */
  struct?: StructLayout;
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

/** The pragmas by which a file is read, from this line on. */
export interface PragmaChange {
  file: string;
  line: number;
  pragmas: number;
}

/** A file that an INCLUDE or INCLUDEBIN found, and where its name is written. */
export interface Inclusion {
  path: string;
  at: SourceLocation;
  length: number;
}

export interface Assembly {
  dialect: DialectName;
  /** With all that was chosen filled in, so that they repeat this assembly with no search. */
  options: AssemblerOptions;
  image: ProgramImage;
  symbols: AssemblySymbol[];
  /** In the order assembled. */
  placements: Placement[];
  /** Of all the placements, which may run or load over one another. */
  bytes: Uint8Array;
  diagnostics: Diagnostic[];
  occurrences: Occurrence[];
  skipped: SkippedLines[];
  pragmaChanges: PragmaChange[];
  inclusions: Inclusion[];
  /** Every file that was read, the main source first. */
  files: string[];
  /** What was chosen for the user and why, a sentence each. */
  notes: string[];
  /** The build script whose options were taken. */
  script?: string;
  listing?: string;
}
