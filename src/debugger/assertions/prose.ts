/** "Assert" is also what hardware does to a line, so a comment that begins with it may be plain English. */
import { isCpuRegister } from '../../chips/mc6809/register-names';

/** Keeps a very long comment from making the patterns slow. */
const MOST_READ = 500;
const QUOTED = /"(?:\\.|[^"\\])*"|'.'/g;
const ARROW = /<?-+>|=>(?=\s*[a-z]{3})/gi;
const COMPARISON = /[=!<>]=|=[<>]|<>|&&|\|\||(?<=[\w)]\s*)(?<![<>])[<>](?![<>])(?=\s*[\w$%('-])/;
const OWN_FORM =
  /^[!~(\s]*(?:(?:bytes?|word)\s*\(|(?:[\w-]+\.)?(?:text\s*(?:\(|contains\b|lacks\b|\w+\s*0$)|picture\s*=))/i;
const TERM = /[$%]?[\w.@?]+/g;
const NUMBER = /^(?:\$[\da-f]+|%[01]+|\d\w*)$/i;
/** Two terms with no operator between, or a remark in brackets after one. */
const RUNS_ON = /[\w)]\s+[\w$(]|[,:]/;
const ENDS_IN_WORDS = /[\w)],?\s+\(?[a-z]{2,}(?:\s+[a-z]+)+[.)]*$/i;

/**
 * `rest` is all that follows the word "assert". An assertion, even a mistyped one, compares something or looks at
 * the machine. A name alone does neither, though it would parse: `assert strobe`.
 */
export function isProse(rest: string, isSymbol: (name: string) => boolean): boolean {
  if (/^\(.*\)$/.test(rest.trimEnd())) return false;
  const text = rest.trim().replace(QUOTED, '0').slice(0, MOST_READ).replace(ARROW, ':');
  if (OWN_FORM.test(text)) return false;
  const comparison = text.search(COMPARISON);
  if (comparison >= 0) {
    const left = text.slice(0, comparison).replace(/(?<=\w)\(.*\)/, '');
    // As in `assert that a == 1`, or `assert x > 0 on entry`.
    return RUNS_ON.test(left) || ENDS_IN_WORDS.test(text);
  }
  const [first = '', ...others] = text.match(TERM) ?? [];
  if (RUNS_ON.test(text) || !first) return true;
  if (isMachineState(first)) return /^\w+[-/][a-z]{2}|^\//i.test(text) && !others.every(isSymbol);
  // `assert lives = 3` or `assert flags & 1`.
  const isTested =
    /[=&]/.test(text) &&
    others.length > 0 &&
    others.every((term) => NUMBER.test(term) || isMachineState(term));
  return !(isTested && isSymbol(first)) && !/^[01]$/.test(text);
}

/** A register of the CPU or of a chip, or the time. */
function isMachineState(name: string): boolean {
  return isCpuRegister(name.toLowerCase()) || /^(?:cycles$|(?:beam|sam|pia\d|vdg|crtc)\.\w)/i.test(name);
}
