import type { DialectName } from '../assembly';

/** Lines that only one of the assemblers takes, or that only its users would write. */
const signs: Record<DialectName, RegExp[]> = {
  lwasm: [
    /^\S*\s+(?:\*?pragma|if(?:eq|ne|gt|ge|lt|le|n?def)|endc|struct|endstruct|rmd|zmd|fcz|use)(?:\s|$)/i,
    /^[\w.]+[@?$]|^@[a-z]/i,
    /^\d{3,}\s(?:\*|\w+\s+[a-z]{3,5}\s+[#$])/i,
    /^\S*\s+include(?:bin)?\s+[\w.]/i,
  ],
  asm6809: [
    /^\S*\s+(?:elsif|put|rzb|fcv|fci|assert|section\s+")(?:\s|$|(?<="))/i,
    /^\S*\s+l?b[a-z]{2}\s+\d{1,3}[bf]\s*(?:;|$)/i,
    // Spaces inside an operand, with nothing after it that could be a comment.
    /^\S*\s+\w+\s+[#<>]?[\w$%()]+(?:(?: [-+*/&|] | (?:<<|>>|==|!=) |, )[\w$%()]+)+\s*(?:;|$)/,
  ],
};

/** The dialect of which more lines show signs; undefined for a tie. */
export function guessDialect(lines: readonly string[]): DialectName | undefined {
  let lead = 0;
  for (const line of lines) {
    if (/^\s*(?:[;*#](?!pragma)|$)/i.test(line)) continue;
    const start = line.slice(0, 200);
    if (signs.lwasm.some((sign) => sign.test(start))) lead++;
    if (signs.asm6809.some((sign) => sign.test(start))) lead--;
  }
  return lead === 0 ? undefined : lead > 0 ? 'lwasm' : 'asm6809';
}
