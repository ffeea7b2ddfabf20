import { chmodSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { findVsCode } from '../scripts/lib/find-vscode.mjs';
import { folderWith } from './support/command-line';

test.each([
  ['darwin', 'Applications/Visual Studio Code.app/Contents/Resources/app/bin/code'],
  ['win32', 'Programs/Microsoft VS Code/bin/code.cmd'],
])('on %s, VS Code is found with no `code` on PATH', (platform, installed) => {
  const home = folderWith({ [installed]: '' });
  chmodSync(home.path(installed), 0o755);
  vi.stubEnv('PATH', home.path('.'));
  onTestFinished(() => vi.unstubAllEnvs());
  // A real Mac may have one in /Applications, which comes first.
  const found = findVsCode({ platform, env: { LOCALAPPDATA: home.path('.') } }, home.path('.'));
  expect([home.path(installed), `/${installed}`]).toContain(found);
});
