import { spawnSync } from 'node:child_process';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { findOnPath, isExecutable } from './run.mjs';

const IN_BUNDLE = 'Contents/Resources/app/bin/code';

/** A Mac has no `code` on PATH until the user asks for it, and the application is often left where it was unpacked. */
function onMac(home) {
  const folders = ['/Applications', join(home, 'Applications'), join(home, 'Downloads')];
  const usual = ['Visual Studio Code.app', 'Visual Studio Code - Insiders.app'].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  const { stdout } = spawnSync('mdfind', ['kMDItemCFBundleIdentifier = com.microsoft.VSCode'], {
    encoding: 'utf8',
  });
  return [...usual, ...(stdout?.match(/.+/g) ?? [])].map((bundle) => join(bundle, IN_BUNDLE));
}

function onWindows({ LOCALAPPDATA, ProgramFiles }) {
  const folders = [LOCALAPPDATA && join(LOCALAPPDATA, 'Programs'), ProgramFiles].filter(Boolean);
  return folders.map((folder) => join(folder, 'Microsoft VS Code/bin/code.cmd'));
}

/** The command that opens desktop VS Code. */
export function findVsCode({ platform, env } = process, home = homedir()) {
  const installed = () => (platform === 'darwin' ? onMac(home) : platform === 'win32' ? onWindows(env) : []);
  return findOnPath('code', 'code-insiders') ?? installed().find(isExecutable);
}
