import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

/** Built before the tests start. */
export const CLI = resolve('dist/cli.js');

/** A temporary folder of these files, in which to run the command. */
export function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), 'wyvern-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return {
    path: (name) => join(folder, name),
    read: (name) => readFileSync(join(folder, name)),
    wyvern: (...args) => spawnSync(process.execPath, [CLI, ...args], { cwd: folder, encoding: 'utf8' }),
  };
}
