/** Installs the package outside the checkout, from `npm pack` and from a git URL, and uses `wyvern` there. */
import { strict as assert } from 'node:assert';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { npmInstall, main, ROOT, run } from './lib/run.mjs';

const NOT_SOURCE = ['.git', 'node_modules', 'dist', 'test-results', '.vscode-test'];

const USES_INCLUDE = `
        include "dragon-system.inc"
        org     $4000
start   ldd     #ROM_POLCAT
        rts
        end     start
`;

function packedFile(scratch) {
  run('npm', ['pack', '--loglevel=error', '--pack-destination', scratch], { cwd: ROOT });
  const name = readdirSync(scratch).find((each) => each.endsWith('.tgz'));
  return join(scratch, name);
}

/** A repository of the tree as it is, so that changes not yet committed are tried too. */
function gitUrl(scratch) {
  const cwd = join(scratch, 'repository');
  cpSync(ROOT, cwd, { recursive: true, filter: (path) => !NOT_SOURCE.includes(relative(ROOT, path)) });
  const settings = ['user.name=Wyvern', 'user.email=', 'commit.gpgsign=false'].flatMap((each) => [
    '-c',
    each,
  ]);
  run('git', ['init', '--quiet'], { cwd });
  run('git', ['add', '--all'], { cwd });
  run('git', [...settings, 'commit', '--quiet', '--no-verify', '--message=Snapshot'], { cwd });
  return `git+${pathToFileURL(cwd)}`;
}

function installAndUse(source, cwd) {
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{ "private": true }');
  npmInstall(['install', '--no-audit', '--no-fund', '--loglevel=error', source], { cwd });

  const command = join(cwd, 'node_modules/.bin/wyvern');
  const wyvern = (args, input) => run(command, args, { cwd, input, stdio: ['pipe', 'pipe', 'inherit'] });
  const examples = 'node_modules/wyvern/examples';

  wyvern(['asm', `${examples}/hello.asm`, '-o', 'hello.cas']);
  assert.match(wyvern(['run', 'hello.cas', '--text']), /HELLO, DRAGON!/);
  assert.match(wyvern(['test', examples]), /[1-9]\d* passed, 0 failed/);

  writeFileSync(join(cwd, 'include.asm'), USES_INCLUDE);
  assert.equal(JSON.parse(wyvern(['run', 'include.asm', '--json'])).registers.a, 0xa0);

  const request = JSON.stringify({
    seq: 1,
    type: 'request',
    command: 'initialize',
    arguments: { adapterID: 'wyvern' },
  });
  assert.match(wyvern(['dap'], `Content-Length: ${request.length}\r\n\r\n${request}`), /"success":true/);
}

await main(() => {
  const scratch = mkdtempSync(join(tmpdir(), 'wyvern-install-'));
  try {
    for (const [name, source] of Object.entries({ pack: packedFile, git: gitUrl })) {
      installAndUse(source(scratch), join(scratch, name));
      console.log(`Installed from ${name}, wyvern works.`);
    }
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
});
