import { expect, test } from 'vitest';
import { build } from '../../src/project/build';
import { parseSettings } from '../../src/project/settings';
import { readSourceComment, withBoard } from '../../src/project/source-comment';
import { memoryFiles } from '../support/memory-files';

test('the source comment gives settings, lists collecting', () => {
  const source =
    '* game\r\n; wyvern: machine=coco2 board=dtda:io=FF90 speed=0.5 stopOnEntry=true\r\n* Wyvern: define=A define=B=2 include="my lib"';
  expect(readSourceComment(source, '/a.asm')).toEqual({
    settings: {
      machine: 'coco2',
      boards: ['dtda:io=FF90'],
      speed: 0.5,
      stopOnEntry: true,
      defines: { A: '1', B: '2' },
      includePaths: ['my lib'],
    },
    diagnostics: [],
  });
});

test.each([
  ['machine=dragon', /machine cannot be "dragon".*"dragon32", "dragon64", "coco2"/],
  ['colour=red', /no setting "colour".*machine/],
  ['board=cga', /no board "cga".*dtda/],
  ['coco2', /name=value/],
  ['speed=-1', /speed cannot be -1: expected a number above 0/],
])('%s in the comment is an error at its column', (pair, message) => {
  const { diagnostics } = readSourceComment(`\n; wyvern: tv=pal ${pair}`, '/a.asm');
  expect(diagnostics).toMatchObject([
    { message: expect.stringMatching(message), at: { line: 2, column: 18 }, length: pair.length },
  ]);
});

test("explicit settings win, and the comment's paths start at the source", () => {
  const files = memoryFiles({
    '/p/src/a.asm': '; wyvern: machine=coco2 rom=my.rom define=A=1 define=B=2\n fcb A,B',
  });
  const { settings, image } = build(
    { program: 'src/a.asm', machine: 'dragon64', tv: undefined, defines: { B: 3 } },
    '/p',
    files,
  );
  expect(settings).toMatchObject({ machine: 'dragon64', rom: ['/p/src/my.rom'] });
  expect([...image.segments[0].bytes]).toEqual([1, 3]);
});

test('a launch setting of the wrong type is named', () => {
  expect(() => parseSettings({ boards: 'dtda', type: 'wyvern' })).toThrow(
    /boards cannot be "dtda": expected array/,
  );
});

test('fitting a board adds to the comment, or makes one', () => {
  expect(withBoard(' nop', 'dtda')).toEqual({ line: 0, text: '; wyvern: board=dtda', insert: true });
  expect(withBoard('\n;wyvern: tv=pal \n', 'dtda')).toEqual({
    line: 1,
    text: ';wyvern: tv=pal board=dtda',
    insert: false,
  });
});

test("CR CR LF does not push the comment out of the source's first lines", () => {
  const text = `${'; banner\n'.repeat(40)}; wyvern: machine=coco2\n`.replaceAll('\n', '\r\r\n');
  expect(build({ program: '/a.asm' }, '/', memoryFiles({ '/a.asm': text })).settings.machine).toBe('coco2');
});
