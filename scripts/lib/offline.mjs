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

/**
 * Installs code-server and the browser, then runs a command that uses them. Where Linux allows, the command
 * sees no network but loopback: whatever its flags, Chromium probes an outside address.
 */
export function runWithBrowser(command) {
  installTestHost();
  installBrowser();
  if (spawnSync('unshare', [...LOOPBACK_ONLY, 'true']).status === 0) {
    run('unshare', [...LOOPBACK_ONLY, ...command], { name: command.join(' ') });
  } else {
    console.log('No network namespace can be had here, so the browser runs with its look-ups blocked.');
    run(command[0], command.slice(1));
  }
}
