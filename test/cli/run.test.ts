import { resolve } from 'node:path';
import { decode } from 'fast-png';
import { expect, test } from 'vitest';
import { folderWith } from '../support/command-line';

const SOURCE = ' org $4000\nstart ldd #$4849\n std $0400\nlast clra\n rts\n end start';

test('reports a return as JSON, from a source and from its binary alike', () => {
  const { wyvern } = folderWith({ 'a.asm': SOURCE });
  const report = (program) => JSON.parse(wyvern('run', program, '--json', '--dump', '$400:3').stdout);
  expect(report('a.asm')).toMatchObject({
    stop: 'returned',
    cycles: 16,
    frames: 0,
    registers: { a: 0, b: 0x49 },
    memory: { '0400': '484960' },
  });
  wyvern('asm', 'a.asm');
  expect(report('a.bin')).toEqual(report('a.asm'));
});

test('dumps from a label, but not past the end of memory', () => {
  const { wyvern } = folderWith({ 'a.asm': SOURCE });
  expect(wyvern('run', 'a.asm', '--dump', 'start+1:2').stdout).toBe('$4001  48 49\n');
  expect(wyvern('run', 'a.asm', '--dump', 'last:0xC000')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('last:49152: that is not all within'),
  });
});

test('warns of each kind of fault once, at its line, and goes on', () => {
  const source =
    ' org $4000\n ldb #3\nloop sta $8000\n sta $8001\n decb\n bne loop\n lda $5000\n lda $5001\n rts';
  const { status, stderr } = folderWith({ 'a.asm': source }).wyvern('run', 'a.asm', '--dialect', 'lwasm');
  expect([status, ...stderr.trim().split('\n')]).toEqual([
    0,
    expect.stringContaining('a.asm:3:6: warning: $8000 is in ROM'),
    expect.stringContaining('a.asm:7:2: warning: $5000 is read before'),
  ]);
});

test('checks the assertions of each source that a Makefile joins, at their own lines', () => {
  const { stderr } = folderWith({
    Makefile: 'game.bin: a.s b.s\n\tasm6809 -C -o $@ $^\n',
    'a.s': ' org $4000\n lda #1\n lda #2\n ; assert a == 2\n jsr sub\n rts\n',
    'b.s': 'sub lda #5\n nop\n nop\n ; assert a == 99\n nop\n rts\n',
  }).wyvern('run', 'a.s');
  expect(stderr.match(/\w\.s:\d+.*warning.*/g)).toEqual([
    expect.stringMatching(/^b\.s:4:.*a == 99 is false/),
  ]);
});

test('stops at a label, and prints the text screen', () => {
  const { stdout } = folderWith({ 'a.asm': SOURCE }).wyvern(
    'run',
    'a.asm',
    '--until',
    'last',
    '--json',
    '--text',
  );
  expect(JSON.parse(stdout)).toMatchObject({
    stop: 'until',
    registers: { pc: 0x4006 },
    text: expect.arrayContaining(['HI'.padEnd(32)]),
  });
});

test('a fault ends with 1 and still reports', () => {
  const { status, stdout, stderr } = folderWith({ 'a.asm': ' org $4000\n jsr $B051' }).wyvern(
    'run',
    'a.asm',
    '--json',
  );
  expect([status, JSON.parse(stdout).stop]).toEqual([1, 'fault']);
  expect(stderr).toContain('real ROM');
});

test('saves the screen with or without its border', () => {
  const { wyvern, read } = folderWith({ 'a.asm': ' org $4000\n lda #$BF\n sta $0400\nidle bra idle' });
  wyvern('run', 'a.asm', '--frames', '1', '--screenshot', 'a.png');
  wyvern('run', 'a.asm', '--frames', '1', '--screenshot', 'b.png', '--no-border');
  expect(decode(read('a.png'))).toMatchObject({ width: 320, height: 240 });
  const { width, height, data, palette } = decode(read('b.png'));
  expect([width, height, palette[data[0]]]).toEqual([256, 192, [0xc0, 0x10, 0x30]]);
});

test('a stop before any frame is whole saves memory as it is', () => {
  const source = ' org $4000\n lda #$BF\n sta $05E0\n ldx #1000\nwait leax -1,x\n bne wait\nlast rts';
  const { wyvern, read } = folderWith({ 'a.asm': source });
  wyvern('run', 'a.asm', '--until', 'last', '--screenshot', 'a.png', '--no-border');
  const { data, palette } = decode(read('a.png'));
  expect(palette[data[191 * 256]]).toEqual([0xc0, 0x10, 0x30]);
});

test.each([
  [['--frames', 'ten'], 2, /number of frames/],
  [['--dump', '0xFFFF:2'], 2, /length/],
  [['--hold', 'TAB'], 2, /ENTER CLEAR BREAK/],
  [['--type', 'café'], 2, /"é"/],
  [['--joystick', 'right=64,0'], 2, /0 to 63/],
  [['--board', 'cga'], 2, /dtda/],
  [['--display', 'dtda'], 1, /--board/],
  [['--until', 'nowhere'], 1, /nowhere/],
  [['--dump', 'nowhere:2'], 2, /nowhere/],
])('%j ends with %i', (args, status, message) => {
  const result = folderWith({ 'a.asm': SOURCE }).wyvern('run', 'a.asm', ...args);
  expect(result).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(message) });
});

test('the examples do what they say', () => {
  const run = (name, ...args) =>
    folderWith({}).wyvern('run', resolve('examples', name), '--frames', '80', ...args).stdout;
  expect(run('hello.asm', '--type', 'wyvern', '--text')).toMatch(/HELLO, DRAGON![^]*WYVERN/);
  expect(run('text80.asm', '--type', 'wyvern', '--text', '--display', 'dtda')).toMatch(
    /Sixteen colours[^]*> WYVERN/,
  );
  const topLeft = (...keys) =>
    run('sprite.asm', '--dump', '0x600:320', ...keys.flatMap((key) => ['--hold', key]));
  expect(topLeft()).toMatch(/^(\$\w+ ( AA){16}\n)+$/);
  expect(topLeft('UP', 'LEFT')).toMatch(/ FF /);
});
