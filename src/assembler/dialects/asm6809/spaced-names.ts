// asm6809 ignores spaces even inside a name: `bne loo p5` goes to `loop5`.
import type { Grammar } from '../../parsing/expression-parser';
import type { Scanner } from '../../parsing/scanner';
import type { Name } from '../../parsing/syntax';
import { grammar, pastedName, symbol } from './grammar';

/** A register is a token of its own, and so ends the name. */
const furtherWords = new RegExp(
  String.raw`(?:\s+(?!(?:pcr|pc|cc|dp|[abdxyus])(?![\w.\\]|&\{))${symbol.source})+`,
  'iy',
);

export function atFurtherWord(scanner: Scanner): boolean {
  furtherWords.lastIndex = scanner.at;
  return furtherWords.test(scanner.text);
}

/** The grammar in which words make one name. Each name so made is added to `joined`. */
export function joiningGrammar(joined: Name[]): Grammar {
  return {
    ...grammar,
    term(scanner) {
      const start = scanner.at;
      if (!scanner.take(symbol) || !scanner.take(furtherWords)) {
        scanner.at = start;
        return grammar.term(scanner);
      }
      const text = scanner.text.slice(start, scanner.at).replace(/\s/g, '');
      const name = pastedName({ start, end: scanner.at, text });
      joined.push(name);
      return { kind: 'symbol', name };
    },
  };
}
