/** Usage: node scripts/suite-in-code-server.mjs EXTENSION SUITE WORKSPACE [OTHER_EXTENSION]... */
import { launchBrowser } from './lib/browser.mjs';
import { remoteUri, startCodeServer, workbenchAddress } from './lib/code-server.mjs';
import { main } from './lib/run.mjs';
import { OLDEST } from './lib/test-host.mjs';

const TIMEOUT_MS = 300_000;
const [extension, suite, workspace, ...extensions] = process.argv.slice(2);

function runSuite(page, url) {
  const address = workbenchAddress(url, workspace, [
    ['extensionDevelopmentPath', remoteUri(url, extension)],
    ['extensionTestsPath', remoteUri(url, suite)],
  ]);
  return new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error('the suite did not finish in time')), TIMEOUT_MS).unref();
    Promise.all([
      page.exposeFunction('codeAutomationLog', (_type, args) => console.log(...args)),
      page.exposeFunction('codeAutomationExit', resolve),
    ])
      .then(() => page.goto(address))
      .catch(reject);
  });
}

await main(async () => {
  // Newer versions run a suite only with this option, which the oldest does not have.
  const args = OLDEST ? [] : ['--vscode-option', 'enable-smoke-test-driver'];
  const server = await startCodeServer({ extensions, args });
  const browser = await launchBrowser();
  try {
    process.exitCode = await runSuite(await browser.newPage(), server.url);
  } finally {
    await browser.close();
    server.stop();
  }
});
