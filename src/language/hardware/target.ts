import type { DialectName } from '../../assembler/assembly';
import type { MachineName } from '../../machine/models';

/** Takes a TextDocumentIdentifier, and gives a Target, or null for another processor's source. */
export const TARGET_REQUEST = 'wyvern/target';

export interface Target {
  /** The URI of the main source, whose comment holds the settings. */
  program: string;
  machine: MachineName;
  dialect: DialectName;
  /** The dialect is not in the settings, but was worked out. */
  guessed: boolean;
  /** A launch configuration that overrules the comment, and in which of the two settings. */
  configuration?: { name: string; sets: string[] };
}
