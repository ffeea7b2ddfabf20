const SAMPLE_CHARACTERS = 50_000;
const SETTINGS_COMMENT = /^[ \t]*[;*]+[ \t]*wyvern:/im;

/** A line whose operation, after any label, is one of these. */
function linesUsing(operations: string): RegExp {
  return new RegExp(String.raw`^(?:[\w.@$]+:?)?[ \t]+(?:${operations})(?=\s|$)`, 'gim');
}

const MC6809 = linesUsing(
  'f[cd]b|fcc|rmb|setdp|ld[bsu]|st[bu]|lea[xysu]|p(?:sh|ul)[su]|tfr|lb(?:ra|sr|eq|ne)|(?:add|sub|cmp)[bd]|' +
    'cmp[axysu]|(?:clr|inc|dec|tst|com|lsr|asl|and|eor)[ab]|(?:and|or)cc',
);

/** x86, Z80, 6502, 68000, ARM, MIPS and RISC-V. */
const OTHERS = linesUsing(
  String.raw`mov[a-z]{0,2}|push[lq]?|pop[lq]?|xor|int|syscall|ld|jp|jr|djnz|in[xy]|de[xy]|ta[xy]|t[xy]a|p[hl]a|` +
    String.raw`cp[xy]|[a-z]+\.[bwl]|ldr|ldi|bx|addiu?|lui|li|jal`,
);

/** Whose assembly language a text is in, judged by the operations that only one side has. */
export function guessProcessor(text: string): '6809' | 'other' | 'unknown' {
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  if (SETTINGS_COMMENT.test(sample)) return '6809';
  const ours = sample.match(MC6809)?.length ?? 0;
  const theirs = sample.match(OTHERS)?.length ?? 0;
  if (ours > theirs) return '6809';
  return theirs > 2 * ours + 1 ? 'other' : 'unknown';
}
