import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readdirSync, writeFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { CLI, everywhere, folderWith, PROJECT } from './places.mjs';

const ONE_BYTE = { 'Main.asm': ' org $4000\n rts\n' };
const TESTS = { 'a.test.asm': ' org $4000\ntest_a rts\n', 'sub/B.TEST.ASM': ' org $4000\ntest_b rts\n' };
/** libuv's flag for sharing a file with no one. */
const EXCLUSIVELY = 0x10000000;

function succeeded({ status, stdout, stderr }) {
  assert.equal(status, 0, stderr);
  return stdout;
}

everywhere('a project is built, run, saved and run on', PROJECT, ({ path, wyvern }) => {
  succeeded(wyvern('asm', path('src/Main.asm'), '-o', path('game.cas'), '--list', path('game.lst')));
  assert.equal(JSON.parse(succeeded(wyvern('run', path('game.cas'), '--json'))).registers.a, 3);
  succeeded(wyvern('run', path('src/Main.asm'), '--until', 'one', '--save-state', path('a.wyvernstate')));
  // The label is known only if the state has found its source.
  succeeded(wyvern('run', path('a.wyvernstate'), '--dump', 'one:2'));
});

everywhere('an error names its file as Windows does', { 'Bad.asm': ' jmp nowhere\n' }, ({ path, wyvern }) => {
  assert.ok(wyvern('asm', path('Bad.asm')).stderr.startsWith(`${path('Bad.asm')}:1:6: error:`));
});

everywhere('an output never replaces a source', PROJECT, ({ path, read, wyvern }) => {
  for (const output of [path('INC/lib/One.asm'), `${path('inc/lib')}\\..\\lib\\one.asm`.toLowerCase()])
    assert.match(
      wyvern('asm', path('src/Main.asm'), '--symbols', output).stderr,
      /one of the program's sources/,
    );
  assert.equal(read('inc/lib/one.asm'), PROJECT['inc/lib/one.asm']);
});

everywhere('an output that is open elsewhere is written', ONE_BYTE, ({ path, read, wyvern }) => {
  writeFileSync(path('game.raw'), 'the old program');
  const held = openSync(path('game.raw'), 'r');
  const result = wyvern('asm', path('Main.asm'), '-o', path('game.raw'));
  closeSync(held);
  succeeded(result);
  assert.deepEqual([read('game.raw', 'hex'), readdirSync(path('.')).length], ['39', 2]);
});

everywhere('wildcards name tests', TESTS, ({ path, wyvern }) => {
  assert.match(succeeded(wyvern('test', path('*.test.asm'))), /\n1 passed/);
  assert.match(succeeded(wyvern('test', path('**\\*.asm'), '--junit', path('out/all.xml'))), /\n2 passed/);
});

test('an output that is locked is named, and kept', () => {
  const { path, read, wyvern } = folderWith({ ...ONE_BYTE, 'game.raw': 'old' });
  const held = openSync(path('game.raw'), EXCLUSIVELY);
  const { status, stderr } = wyvern('asm', 'Main.asm', '-o', 'game.raw');
  closeSync(held);
  assert.match(stderr, /cannot write game\.raw: another program has it locked/);
  assert.deepEqual([status, read('game.raw'), readdirSync(path('.')).length], [1, 'old', 2]);
});

test("a path may be from a drive's folder, from its root, or in the long form", () => {
  const { path, read, wyvern } = folderWith(ONE_BYTE);
  const [drive, fromRoot] = [path('.').slice(0, 2), path('Main.asm').slice(2)];
  [`${drive}Main.asm`, fromRoot, `\\\\?\\${path('Main.asm')}`].forEach((source, index) => {
    succeeded(wyvern('asm', source, '-o', `${drive.toLowerCase()}${index}.raw`));
    assert.equal(read(`${index}.raw`, 'hex'), '39');
  });
});

test('NUL and CON are devices', () => {
  const { path, wyvern } = folderWith(ONE_BYTE);
  assert.match(
    succeeded(wyvern('asm', 'Main.asm', '-o', 'NUL', '--symbols', 'nul:', '--list', 'CON')),
    /4000 39/,
  );
  assert.deepEqual(readdirSync(path('.')), ['Main.asm']);
});

test("the shell's wildcards are expanded in the working folder", () => {
  assert.match(succeeded(folderWith(TESTS).wyvern('test', '*.test.asm')), /\n1 passed/);
});

test('a closed pipe ends the command quietly', async () => {
  const { path } = folderWith({ 'a.raw': Buffer.alloc(20_000, 0x39) });
  const child = spawn(process.execPath, [CLI, 'dis', path('a.raw'), '--load-address', '0x1000']);
  child.stdout.destroy();
  const [complaint, [status]] = await Promise.all([text(child.stderr), once(child, 'close')]);
  assert.deepEqual([complaint, status], ['', 0]);
});
