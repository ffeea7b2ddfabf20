/** Opens the examples with the extension loaded: in desktop VS Code if there is one, or else in a browser. */
import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { startCodeServer } from './lib/code-server.mjs';
import { findVsCode } from './lib/find-vscode.mjs';
import { main, ROOT, run } from './lib/run.mjs';
import { WHY_NO_CODE_SERVER } from './lib/test-host.mjs';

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

function openOnDesktop(code) {
  run('npm', ['run', 'build'], { cwd: ROOT });
  run(code, ['--new-window', `--extensionDevelopmentPath=${ROOT}`, examples, hello]);
}

await main(() => {
  const code = findVsCode();
  if (code) return openOnDesktop(code);
  if (WHY_NO_CODE_SERVER)
    throw new Error('cannot find VS Code. Install it, or put its `code` command on PATH.');
  return serve();
});
