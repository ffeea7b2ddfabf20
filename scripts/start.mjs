/** Opens the examples with the extension loaded: in desktop VS Code if there is one, or else in a browser. */
import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { startCodeServer } from './lib/code-server.mjs';
import { findOnPath, main, ROOT, run } from './lib/run.mjs';

const examples = join(ROOT, 'examples');
const hello = join(examples, 'hello.asm');

async function serve() {
  run('npm', ['run', 'package'], { cwd: ROOT });
  const password = randomBytes(12).toString('base64url');
  const server = await startCodeServer({ vsix: join(ROOT, 'wyvern.vsix'), password, args: [examples] });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(0));
  console.log(
    `\nOpen ${server.url}\nPassword: ${password}\n\nThere, open hello.asm and press F5. Ctrl+C here stops the server.`,
  );
  await server.exited;
  throw new Error('code-server has stopped');
}

function openOnDesktop() {
  run('npm', ['run', 'build'], { cwd: ROOT });
  run('code', ['--new-window', `--extensionDevelopmentPath=${ROOT}`, examples, hello]);
}

await main(findOnPath('code') ? openOnDesktop : serve);
