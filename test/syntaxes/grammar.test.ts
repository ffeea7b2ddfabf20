import { createRegistry } from 'vscode-tmgrammar-test/dist/common';
import { expect, test } from 'vitest';

const registry = createRegistry([{ scopeName: 'source.6809', path: 'syntaxes/6809.tmLanguage.json' }]);
const grammar = await registry.loadGrammar('source.6809');
const KINDS = /label|mnemonic|directive|macro|comment|string|numeric|register|symbol|parameter/;

/** Each token as `kind(text)`, leaving out operators and punctuation. */
function tokens(line) {
  const { tokens, ruleStack } = grammar.tokenizeLine(line, null);
  expect(ruleStack.depth, 'nothing runs on into the next line').toBe(1);
  return tokens
    .map(({ startIndex, endIndex, scopes }) => [KINDS.exec(scopes.at(-1)), line.slice(startIndex, endIndex)])
    .filter(([kind]) => kind)
    .map(([kind, text]) => `${kind[0]}(${text})`)
    .join(' ');
}

test.each([
  ['* banner', 'comment(* banner)'],
  ['start lda #$1F ; go', 'label(start) mnemonic(lda) numeric($1F) comment(; go)'],
  ['loop:\tSTA\t,X+\tand on', 'label(loop) mnemonic(STA) register(X) comment(and on)'],
  ['  inner: clra zero a', 'label(inner) mnemonic(clra) comment(zero a)'],
  ['lda ; a label', 'label(lda) comment(; a label)'],
  [' bra * for ever', 'mnemonic(bra) comment(for ever)'],
  [' ldx #base + 2 * row', 'mnemonic(ldx) symbol(base) numeric(2) symbol(row)'],
  [' ldb #3 * three lives left', 'mnemonic(ldb) numeric(3) comment(* three lives left)'],
  [' pshs a, b, cc', 'mnemonic(pshs) register(a) register(b) register(cc)'],
  [' leax table,pcr', 'mnemonic(leax) symbol(table) register(pcr)'],
  [' jsr [$A000] poll', 'mnemonic(jsr) numeric($A000) comment(poll)'],
  [' lda data', 'mnemonic(lda) symbol(data)'],
  [" cmpa #'; is it?", "mnemonic(cmpa) string(';) comment(is it?)"],
  [' fcc "A;B C",13', 'directive(fcc) string("A;B C") numeric(13)'],
  [' fcc /IT IS/', 'directive(fcc) string(/IT IS/)'],
  [' fcb %0101,@17,0x1f,0ffh', 'directive(fcb) numeric(%0101) numeric(@17) numeric(0x1f) numeric(0ffh)'],
  [' include lib/io.inc', 'directive(include) string(lib/io.inc)'],
  ['1 bne 1b', 'numeric(1) mnemonic(bne) numeric(1b)'],
  ['00100 START LDA #1', 'numeric(00100) label(START) mnemonic(LDA) numeric(1)'],
  ['a@ plot \\1,y', 'label(a@) macro(plot) parameter(\\1) register(y)'],
])('%s', (line, expected) => {
  expect(tokens(line)).toBe(expected);
});
