import { expect, test } from 'vitest';
import { programsIncluding } from '../../src/project/search/programs-including';
import { memoryFiles } from '../support/memory-files';

const files = memoryFiles({
  '/w/game.asm': ' include "lib\\Video.INC"\n include "sound.s"\n include "tool.asm"\n; include "unused.inc"',
  '/w/src/demo.asm': 'here INCLUDE lib/font.dat ; from the root\n include "sound.s"',
  '/w/game.test.asm': ' include "game.asm"',
  '/w/tool.asm': 'go rts\n end go',
  '/w/lib/video.inc': ' include "font.dat"\n include "loop.inc"',
  '/w/lib/loop.inc': ' include "video.inc"',
  '/w/lib/font.dat': ' include "glyphs.inc"',
  '/w/far/away/glyphs.inc': ' fcb 0',
  '/w/sound.s': ' rts',
  '/w/src/sound.s': ' rts',
  '/w/unused.inc': ' rts',
});

test.each([
  ['/w/lib/loop.inc', ['/w/game.asm']],
  ['/w/far/away/glyphs.inc', ['/w/game.asm', '/w/src/demo.asm']],
  ['/w/src/sound.s', ['/w/src/demo.asm']],
  ['/w/tool.asm', ['/w/tool.asm', '/w/game.asm']],
  ['/w/game.asm', []],
  ['/w/unused.inc', []],
])('%s belongs to %j', (path, programs) => expect(programsIncluding(path, ['/w'], files)).toEqual(programs));

test('the search ends in a tree that does not', () => {
  let listed = 0;
  const endless = { read: () => undefined, list: () => (listed++, ['a/', 'b/']) };
  expect(programsIncluding('/w/a.inc', ['/w'], endless)).toEqual([]);
  expect(listed).toBe(500);
});
