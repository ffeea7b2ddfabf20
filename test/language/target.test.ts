import { expect, test } from 'vitest';
import { withSetting } from '../../src/project/source-comment';
import { languageClient, uriOf } from '../support/language-client';

test('an included file has its program’s machine and dialect', async () => {
  const client = await languageClient({
    'part.asm': ' rts\n',
    'main.asm': '; wyvern: machine=coco2\n include "part.asm"\n fcv "A"\n',
  });
  expect(await client.request('wyvern/target', { uri: uriOf('part.asm') })).toEqual({
    program: uriOf('main.asm'),
    machine: 'coco2',
    dialect: 'asm6809',
    guessed: true,
  });
});

test.each([
  [' rts', { line: 0, text: '; wyvern: machine=coco2', insert: true }],
  ['\n* wyvern: board=dtda ', { line: 1, text: '* wyvern: board=dtda machine=coco2', insert: false }],
  [
    '; wyvern: machine=dragon32\n;wyvern:machine="dragon64" tv=pal',
    { line: 1, text: ';wyvern:machine=coco2 tv=pal', insert: false },
  ],
])('choosing a machine for %j', (source, edit) => {
  expect(withSetting(source, 'machine', 'coco2')).toEqual(edit);
});
