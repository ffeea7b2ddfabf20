import { expect, test } from 'vitest';
import { example } from '../support/example';

test.each([
  ['dragon32', 'FF FB FF DF FF FF FF BE'],
  ['coco2', 'FF FE FF F7 FF FF FF AF'],
])('on a %s it lights the names of the keys that are down, and shows what it read', (machine, reads) => {
  const viewer = example('keys', { machine }).hold('A', 'UP', '7', 'SHIFT').runFrames(8);
  const lit = viewer.bytes(0x400, 512).filter((code) => code & 0x40 && code !== 0x60);
  const letters = lit.map((code) => String.fromCharCode(code < 0x60 ? code : code - 0x40));
  expect(letters.sort()).toEqual([...'AUP7SH'].sort());
  expect(viewer.text()).toContain(`$FF00 ${reads}`);
  expect(viewer.hold().runFrames(4).text()).toContain('$FF00 FF FF FF FF FF FF FF FF');
});
