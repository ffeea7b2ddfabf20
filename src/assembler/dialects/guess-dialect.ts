import type { DialectName } from '../assembly';

export interface Guess {
  dialect: DialectName;
  /** The first line that shows it, from 1. */
  line: number;
  /** The other assembler would refuse the source. */
  certain: boolean;
}

/** Spaces inside an operand, with nothing after it that could be a comment. lwasm takes these, but to no purpose. */
const spacedOperand =
  /^\S*\s+\w+\s+[#<>]?[\w$%()]+(?:(?: [-+*/&|] | (?:<<|>>|==|!=) |, )[\w$%()]+)+\s*(?:;|$)/;

/** Lines that only one of the assemblers takes. */
const signs: Record<DialectName, RegExp[]> = {
  lwasm: [
    /^\S*\s+(?:\*?pragma|if(?:eq|ne|gt|ge|lt|le|n?def)|endc|struct|endstruct|rmd|zmd|fcz|use)(?:\s|$)/i,
    /^[\w.]+[@?$]|^@[a-z]/i,
    /^\d{3,}\s(?:\*|\w+\s+[a-z]{3,5}\s+[#$])/i,
    /^\S*\s+include(?:bin)?\s+[\w.]/i,
    // asm6809 takes these two, but loses the comment's digits or all but one character of the string.
    /^\S*\s+f[cd]b\s+[^\s;'"]*\w\s+\d/i,
    /^\S*\s+fcc\s+'[^',;]{2,}'/i,
  ],
  asm6809: [
    /^\S*\s+(?:elsif|put|rzb|fcv|fci|assert|section\s+")(?:\s|$|(?<="))/i,
    /^\S*\s+l?b[a-z]{2}\s+\d{1,3}[bf]\s*(?:;|$)/i,
  ],
};

/** The dialect of which more lines show signs; undefined for a tie. */
export function guessDialect(lines: readonly string[]): Guess | undefined {
  const shown: Record<DialectName, number[]> = { lwasm: [], asm6809: [] };
  let spaced = 0;
  lines.forEach((line, index) => {
    if (/^\s*(?:[;*#](?!pragma)|$)/i.test(line)) return;
    const start = line.slice(0, 200);
    if (signs.lwasm.some((sign) => sign.test(start))) shown.lwasm.push(index + 1);
    if (signs.asm6809.some((sign) => sign.test(start))) shown.asm6809.push(index + 1);
    else if (spacedOperand.test(start)) {
      shown.asm6809.push(index + 1);
      spaced++;
    }
  });
  const lead = shown.lwasm.length - shown.asm6809.length;
  if (lead === 0) return undefined;
  const dialect = lead > 0 ? 'lwasm' : 'asm6809';
  return { dialect, line: shown[dialect][0], certain: lead > 0 || shown.asm6809.length > spaced };
}
