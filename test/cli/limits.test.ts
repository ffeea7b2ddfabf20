import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, truncateSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith } from '../support/command-line';

const PROGRAM = ' org $4000\nstart rts\n end start\n';
const posix = test.skipIf(process.platform === 'win32');

function expectRefusal({ status, stderr }, message, expectedStatus = 1) {
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(status).toBe(expectedStatus);
}

test.each([
  ['big.bin', ['run', 'big.bin'], 64],
  ['big.asm', ['run', 'big.asm'], 64, 16],
  ['big.dat', ['asm', 'including.asm'], 64, 16],
  ['big.wav', ['run', 'main.asm', '--tape', 'big.wav'], 512],
])('%s is refused by its size', (name, args, megabytes, limit = megabytes) => {
  const folder = folderWith({ [name]: '', 'main.asm': PROGRAM, 'including.asm': ' includebin "big.dat"\n' });
  truncateSync(folder.path(name), megabytes * 2 ** 20 + 1);
  expectRefusal(folder.wyvern(...args), `${name}: it is larger than the limit of ${limit} MB`);
});

posix('a pipe that nothing writes to is refused, not waited for', () => {
  const folder = folderWith({ 'main.asm': ' include "pipe"\n' });
  execFileSync('mkfifo', [folder.path('pipe')]);
  expectRefusal(folder.wyvern('asm', 'main.asm'), /main\.asm:1:\d+: error: .*pipe: it is a device or a pipe/);
});

test('more sound than memory should hold is refused before the run', () => {
  const result = folderWith({ 'main.asm': PROGRAM }).wyvern(
    'run',
    'main.asm',
    '--audio=a.wav',
    '--frames=60001',
  );
  expectRefusal(result, /a\.wav.*limit of --frames is 60000/, 2);
});

test('escape codes in a source or a path reach the terminal as text', () => {
  const folder = folderWith({
    'main.asm': `${PROGRAM.repeat(3).replaceAll('end', ';')} error \x1b[2Jgone\n`,
  });
  expectRefusal(folder.wyvern('asm', 'main.asm', '--dialect=lwasm'), '\\u001b[2Jgone');
  expectRefusal(folder.wyvern('run', '\x1b[2J\u009b\r.asm'), '\\u001b[2J\\u009b\\u000d.asm');
});

test('no bundle has a way to the network', () => {
  const bundles = readdirSync('dist', { recursive: true }).filter((name) => name.endsWith('.js'));
  expect(bundles).toContain('cli.js');
  for (const name of bundles) {
    const network =
      /require\("(node:)?(https?|http2|tls|dns|dgram)"\)|(?<![.\w])fetch\(["`]|XMLHttpRequest|new WebSocket|sendBeacon/;
    expect(network.exec(readFileSync(`dist/${name}`, 'utf8'))?.[0], name).toBeUndefined();
  }
});
