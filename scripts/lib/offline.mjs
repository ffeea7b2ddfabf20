import { spawnSync } from 'node:child_process';
import { installBrowser } from './browser.mjs';
import { run } from './run.mjs';
import { installTestHost } from './test-host.mjs';

const LOOPBACK_ONLY = [
  '--map-root-user',
  '--net',
  'sh',
  '-c',
  'PATH="$PATH:/usr/sbin:/sbin" ip link set lo up && exec "$@"',
  'sh',
];

/** Runs a command that, where Linux allows, sees no network but loopback. */
export function runOffline(command) {
  if (spawnSync('unshare', [...LOOPBACK_ONLY, 'true']).status === 0) {
    run('unshare', [...LOOPBACK_ONLY, ...command], { name: command.join(' ') });
  } else {
    console.log('No network namespace can be had here, so this runs without one.');
    run(command[0], command.slice(1));
  }
}

/** Installs code-server and the browser, then runs a command that uses them. Whatever its flags, Chromium probes an outside address. */
export function runWithBrowser(command) {
  installTestHost();
  installBrowser();
  runOffline(command);
}
