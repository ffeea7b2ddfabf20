import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, test } from 'node:test';
import { fileURLToPath } from 'node:url';

export const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

const DRIVE = realpathSync.native(tmpdir());
/** Windows shares each drive with its administrators. */
const SHARE = process.env.WYVERN_TEST_SHARE ?? `\\\\localhost\\${DRIVE.replace(':', '$')}`;

/** The include is spelt in another case, with Windows' slash, and is found only through the Makefile. */
export const PROJECT = {
  Makefile: 'all:\r\n\tlwasm -Iinc -DLIVES=3 src/Main.asm\r\n',
  'src/Main.asm': ' org $4000\r\nstart jsr one\r\n rts\r\n include "LIB\\ONE.ASM"\r\n end start\r\n',
  'inc/lib/one.asm': 'one lda #LIVES\r\n rts\r\n',
};

const made = [];
// A server that has only just ended may still hold its folder.
after(() => made.forEach((folder) => rmSync(folder, { recursive: true, maxRetries: 10 })));

export function folderWith(files, parent = DRIVE) {
  const folder = mkdtempSync(join(parent, 'wyvern é '));
  made.push(folder);
  const path = (name) => join(folder, name);
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), text);
  }
  // Under Wine a share cannot be the working folder.
  const cwd = parent === DRIVE ? folder : DRIVE;
  return {
    path,
    read: (name, encoding = 'utf8') => readFileSync(path(name), encoding),
    wyvern: (...args) => spawnSync(process.execPath, [CLI, ...args], { cwd, encoding: 'utf8' }),
  };
}

/** Runs a test on a drive and on a share. */
export function everywhere(title, files, body) {
  test(`on a drive, ${title}`, (context) => body(folderWith(files), context));
  const skip =
    !process.env.WYVERN_TEST_SHARE &&
    !existsSync(SHARE) &&
    `${SHARE} cannot be reached; name a share in WYVERN_TEST_SHARE`;
  test(`on a share, ${title}`, { skip }, (context) => body(folderWith(files, SHARE), context));
}
