import type { TextEdit } from 'vscode-languageserver';
import type { SourceLocation } from '../../assembler/assembly';

export const WARNING_CODES = [
  'unbalanced-stack',
  'operation-as-label',
  'missing-hash',
  'stale-flag',
] as const;
export type WarningCode = (typeof WARNING_CODES)[number];

export interface Marked {
  at: SourceLocation;
  length: number;
}

export interface Fix {
  title: string;
  edit: TextEdit;
}

/** Something that assembles cleanly, and is hardly ever meant. */
export interface Warning extends Marked {
  code: WarningCode;
  message: string;
  related?: (Marked & { message: string })[];
  /** An edit to the same file. */
  fix?: Fix;
}
