export const limits = {
  fileBytes: 16 << 20,
  /** Includes and macro calls within one another. */
  depth: 200,
  /** In one pass, with includes and macros expanded. */
  lines: 250_000,
  characters: 20_000_000,
  /** In one line or string that a macro makes. */
  pastedCharacters: 10_000,
  /** Made or reserved in one pass. */
  outputBytes: 16 << 20,
  /** Operators and brackets in one operand. */
  operators: 500,
  structMembers: 100_000,
  errors: 1000,
  /** In one pass. Each costs an exception, which a runaway macro would multiply. */
  abandonedLines: 20_000,
  passes: 100,
  /** Lines in all passes together. Long lines count by their characters. */
  work: 3_000_000,
};

/** Abandons the whole assembly, leaving one diagnostic at the current line. */
export class LimitError extends Error {}

export function checkPasted(length: number): void {
  if (length <= limits.pastedCharacters) return;
  throw new LimitError(
    `A macro's arguments make text longer than the limit of ${limits.pastedCharacters} characters`,
  );
}
