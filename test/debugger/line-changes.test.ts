import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LineChanges } from '../../src/debugger/source/line-changes';

const changes = (before, after) => new LineChanges(before.replaceAll('|', '\n'), after.replaceAll('|', '\n'));

describe('following lines through an edit', () => {
  it.each([
    ['lines added', 'a|b|c', 'x|a|b|y|y|c', [2, 3, 6], [2, 3, 6]],
    ['a line removed', 'a|b|c', 'a|c', [1, undefined, 2], [1, 2, 2]],
    ['the last line removed', 'a|b', 'a', [1, undefined], [1, 1]],
    ['a line changed', 'a| lda #1|c', 'x|a| lda #2|c', [2, undefined, 4], [2, 3, 4]],
    ['a comment and spacing changed', 'a| lda #1 ; one|c', 'a| nop|\tlda\t#1|c', [1, 3, 4], [1, 3, 4]],
    ['a comment changed after a character', " lda #'; ; one", " lda #'; ; two", [1], [1]],
    ['a string changed after a semicolon', ' fcc "a;b"', ' fcc "a;c"', [undefined], [1]],
    ['like lines with their own comments', ' nop ;a| nop ;b', ' nop| nop ;a| nop| nop ;b', [2, 4], [2, 4]],
    [
      'a routine added after one that ends alike',
      'a lda| rts|b',
      'a lda| rts|c clra| rts|b',
      [1, 2, 5],
      [1, 2, 5],
    ],
  ])('%s', (_, before, after, exact, nearest) => {
    const edit = changes(before, after);
    expect(exact.map((_, index) => edit.toNew(index + 1))).toEqual(exact);
    expect(nearest.map((_, index) => edit.nearestNew(index + 1))).toEqual(nearest);
  });

  it('pairs only equal lines, in order and both ways', () => {
    const text = fc.array(fc.constantFrom('a', 'b', 'c', ''), { minLength: 1, maxLength: 20 });
    fc.assert(
      fc.property(text, text, (before, after) => {
        const edit = changes(before.join('|'), after.join('|'));
        const pairs = before.map((_, index) => [index + 1, edit.toNew(index + 1)]).filter(([, line]) => line);
        for (const [index, [old, line]] of pairs.entries()) {
          expect([after[line - 1], edit.toOld(line)]).toEqual([before[old - 1], old]);
          expect(line).toBeGreaterThan(pairs[index - 1]?.[1] ?? 0);
        }
      }),
      { seed: 6809 },
    );
  });
});
