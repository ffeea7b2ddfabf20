import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { installTestHost } from './test-host.mjs';

const START_TIMEOUT_MS = 60_000;

const QUIET_SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.enableExperiments': false,
  'workbench.tips.enabled': false,
  'chat.disableAIFeatures': true,
  'telemetry.telemetryLevel': 'off',
  'update.mode': 'none',
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'git.enabled': false,
  'security.workspace.trust.startupPrompt': 'never',
  // As on the desktop.
  'files.autoSave': 'off',
};

/**
 * Serves VS Code on loopback with a throwaway profile, which has a `vsix` or some `extensions` (folders).
 * With no `password` it asks for none. Unless `trusted`, a folder opens in Restricted Mode.
 */
export async function startCodeServer({
  vsix,
  extensions = [],
  settings,
  password,
  args = [],
  trusted = true,
}) {
  const { node, entry } = installTestHost();
  const home = mkdtempSync(join(tmpdir(), 'wyvern-host-'));
  const config = { 'bind-addr': '127.0.0.1:0', auth: password ? 'password' : 'none', password };
  writeFileSync(join(home, 'config.yaml'), JSON.stringify(config), { mode: 0o600 });
  mkdirSync(join(home, 'data/User'), { recursive: true });
  writeFileSync(join(home, 'data/User/settings.json'), JSON.stringify({ ...QUIET_SETTINGS, ...settings }));
  for (const folder of extensions)
    cpSync(folder, join(home, 'extensions', basename(folder)), { recursive: true });

  // A variable such as PORT or PASSWORD would override the configuration, so few are passed on.
  const { PATH, LANG, SHELL, TMPDIR } = process.env;
  const env = { PATH, LANG, SHELL, TMPDIR, HOME: home, EXTENSIONS_GALLERY: '{}' };
  const common = [
    entry,
    `--config=${join(home, 'config.yaml')}`,
    `--user-data-dir=${join(home, 'data')}`,
    `--extensions-dir=${join(home, 'extensions')}`,
    '--disable-telemetry',
    '--disable-update-check',
  ];
  if (vsix) await promisify(execFile)(node, [...common, '--install-extension', vsix], { env });

  const serving = ['--disable-getting-started-override', '--disable-proxy'];
  if (trusted) serving.push('--disable-workspace-trust');
  const server = spawn(node, [...common, ...serving, ...args], { env, detached: true });
  const exited = once(server, 'exit');
  const stop = () => {
    process.off('exit', stop);
    try {
      process.kill(-server.pid, 'SIGKILL');
    } catch (error) {
      if (error.code !== 'ESRCH') throw error;
    }
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  };
  process.on('exit', stop);
  try {
    return { url: await announcedAddress(server), exited, stop };
  } catch (error) {
    stop();
    throw error;
  }
}

function announcedAddress(server) {
  return new Promise((resolve, reject) => {
    let log = '';
    const fail = () => reject(new Error(`code-server did not start:\n${log}`));
    const read = (chunk) => {
      log += chunk;
      const address = /HTTP server listening on (\S+)\s/.exec(log);
      if (address) resolve(new URL(address[1]));
    };
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    server.on('exit', fail);
    setTimeout(fail, START_TIMEOUT_MS).unref();
  });
}

/** The address at which the workbench opens `folder`. `payload` holds options of VS Code's own. */
export function workbenchAddress(url, folder, payload = []) {
  const query = new URLSearchParams({ folder, payload: JSON.stringify(payload) });
  return `${url.origin}/?${query.toString().replaceAll('+', '%20')}`;
}

export function remoteUri(url, path) {
  return `vscode-remote://${url.host}${encodeURI(path)}`;
}
