import { expect, test } from 'vitest';
import { folderWith } from '../support/command-line';

const program = (origin) => ` org ${origin}\nstart lda #$5A\n sta $2000\nstay bra stay\n`;

test.each(['bin', 'dgn', 's19', 'hex', 'cas', 'wav', 'dsk', 'vdk', 'ccc', 'raw'])(
  'a .%s file is written by its extension, and runs',
  (extension) => {
    const { wyvern } = folderWith({ 'a.asm': program(extension === 'ccc' ? '$C000' : '$4000') });
    expect(wyvern('asm', 'a.asm', '-o', `a.${extension}`).status).toBe(0);
    const hint = extension === 'raw' ? ['--load-address', '$4000'] : [];
    const { stdout } = wyvern(
      'run',
      `a.${extension}`,
      ...hint,
      '--frames',
      '1',
      '--dump',
      '$2000:1',
      '--json',
    );
    expect(JSON.parse(stdout).memory).toEqual({ 2000: '5A' });
  },
);

test('dis writes a source that gives the same file', () => {
  const { wyvern, read } = folderWith({ 'a.asm': `${program('$4000')} org $5000\n fdb 1\n end stay` });
  wyvern('asm', 'a.asm');
  wyvern('dis', 'a.bin', '-o', 'b.asm');
  wyvern('asm', 'b.asm');
  expect(read('b.bin')).toEqual(read('a.bin'));
  expect(wyvern('dis', 'a.asm')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('a source already'),
  });
  expect(wyvern('dis', 'a.bin', '-o', 'a.bin').status).toBe(1);
});

test("a tape that would wipe BASIC's variables gets a warning", () => {
  const { wyvern, read } = folderWith({ 'a.asm': ` org $176\n jmp start\n${program('$4000')}` });
  expect(wyvern('asm', 'a.asm', '--format', 'cas').stderr).toContain('fills $0179 to $3FFF');
  expect(read('a.cas').toString('latin1')).toContain('A       \x02');
});
