import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../support/command-line';

function screen(name, frames, ...args) {
  const program = resolve(`examples/${name}.asm`);
  return folderWith({}).wyvern('run', program, '--frames', `${frames}`, '--display', name, '--text', ...args)
    .stdout;
}

test('the Dragon Plus shows the program its own bytes', () => {
  expect(screen('dragon-plus', 40)).toMatch(/^ {3}4000 {3}8E 40 \w\w 4F E6 80 FD FF E0 /m);
});

test('the WordPak II scrolls a row every ten frames', () => {
  const [before, after] = [65, 75].map((frames) => screen('wordpak2', frames).split('\n'));
  expect(before[0]).toContain('WordPak');
  expect(after.slice(0, 23)).toEqual(before.slice(1, 24));
});

test('the WordPak-RS fills its 25 rows without wrapping', () => {
  const rows = screen('wordpak-rs', 40).split('\n');
  expect([rows[0], rows[22]]).toEqual([
    expect.stringContaining('WordPak-RS'),
    expect.stringContaining('SWI'),
  ]);
});
