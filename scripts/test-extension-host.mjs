/** Runs test/vscode/suite in desktop VS Code where that can be had, and otherwise in code-server. */
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { downloadAndUnzipVSCode, runTests } from '@vscode/test-electron';
import { runWithBrowser } from './lib/offline.mjs';
import { main, ROOT } from './lib/run.mjs';

const suite = join(ROOT, 'test/vscode/suite/index.cjs');
const otherExtension = join(ROOT, 'test/vscode/suite/other-extension');

async function desktopVsCode() {
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
    console.log('Desktop VS Code needs a display, and there is none.');
    return undefined;
  }
  try {
    return await downloadAndUnzipVSCode();
  } catch (error) {
    console.log(`Desktop VS Code cannot be downloaded: ${error.message}`);
    return undefined;
  }
}

await main(async () => {
  const vscodeExecutablePath = await desktopVsCode();
  console.log(
    `Running the extension-host suite in ${vscodeExecutablePath ? 'desktop VS Code' : 'code-server'}.`,
  );
  const workspace = mkdtempSync(join(tmpdir(), 'wyvern-suite-'));
  cpSync(join(ROOT, 'examples'), workspace, { recursive: true });
  try {
    if (vscodeExecutablePath) {
      await runTests({
        vscodeExecutablePath,
        extensionDevelopmentPath: [ROOT, otherExtension],
        extensionTestsPath: suite,
        launchArgs: [workspace, '--disable-extensions'],
      });
    } else {
      const runner = join(ROOT, 'scripts/suite-in-code-server.mjs');
      runWithBrowser([process.execPath, runner, suite, workspace, otherExtension]);
    }
  } finally {
    rmSync(workspace, { recursive: true, force: true });
  }
});
