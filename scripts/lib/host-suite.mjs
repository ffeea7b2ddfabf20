/** Runs test/vscode/suite on the built extension. */
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { downloadAndUnzipVSCode, runTests } from '@vscode/test-electron';
import { runWithBrowser } from './offline.mjs';
import { ROOT } from './run.mjs';

const suite = join(ROOT, 'test/vscode/suite/index.cjs');
const otherExtension = join(ROOT, 'test/vscode/suite/other-extension');
const EXTENSION = [
  'package.json',
  'language-configuration.json',
  'dist',
  'include',
  'media',
  'snippets',
  'syntaxes',
];

/** Its path, or why there is none. */
export async function desktopVsCode() {
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY)
    return { reason: 'desktop VS Code needs a display, and there is none' };
  try {
    return { path: await downloadAndUnzipVSCode() };
  } catch (error) {
    return { reason: `desktop VS Code cannot be downloaded: ${error.message}` };
  }
}

function examplesIn(folder) {
  cpSync(join(ROOT, 'examples'), folder, { recursive: true });
  return folder;
}

/** VS Code clears NODE_OPTIONS, so each bundle of a copy begins with the imitation, whichever thread or process loads it. */
function asUnderElectron(folder) {
  for (const name of EXTENSION) cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  const imitation = readFileSync(join(ROOT, 'test/support/as-electron.cjs'), 'utf8');
  for (const name of readdirSync(join(folder, 'dist')).filter((each) => each.endsWith('.js'))) {
    const path = join(folder, 'dist', name);
    writeFileSync(path, imitation + readFileSync(path, 'utf8').replace(/^#!.*/, ''));
  }
  return folder;
}

function runInCodeServer(how, extension, workspace) {
  console.log(`Running the extension-host suite in code-server${how}.`);
  const runner = join(ROOT, 'scripts/suite-in-code-server.mjs');
  runWithBrowser([process.execPath, runner, extension, suite, workspace, otherExtension]);
}

/** With no desktop VS Code it runs in code-server, twice: as that is, and with Electron imitated. */
export async function runHostSuite({ path, reason }) {
  // VS Code's socket is in its profile, and a Mac allows a socket only a short path.
  const scratch = mkdtempSync(join(process.platform === 'darwin' ? '/tmp' : tmpdir(), 'wyvern-'));
  try {
    if (path) {
      console.log('Running the extension-host suite in desktop VS Code.');
      await runTests({
        vscodeExecutablePath: path,
        extensionDevelopmentPath: [ROOT, otherExtension],
        extensionTestsPath: suite,
        launchArgs: [
          examplesIn(join(scratch, 'work')),
          '--disable-extensions',
          `--user-data-dir=${join(scratch, 'data')}`,
        ],
      });
    } else {
      console.log(`Not in desktop VS Code: ${reason}.`);
      runInCodeServer('', ROOT, examplesIn(join(scratch, 'plain')));
      runInCodeServer(
        ', with Electron imitated',
        asUnderElectron(join(scratch, 'wyvern')),
        examplesIn(join(scratch, 'electron')),
      );
    }
  } finally {
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  }
}
