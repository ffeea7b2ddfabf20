import { spawnSync } from 'node:child_process';
import { accessSync, constants } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = resolve(fileURLToPath(import.meta.url), '../../..');

/** Runs a command in sight of the user, and throws if it fails. Returns its output, if that is piped. */
export function run(command, args, { name = [command, ...args].join(' '), ...options } = {}) {
  // On Windows, npm and code are batch files, which only a shell can start.
  const shell = process.platform === 'win32';
  const words = [command, ...args].map((word) => (shell && word.includes(' ') ? `"${word}"` : word));
  const { status, error, stdout } = spawnSync(words[0], words.slice(1), {
    stdio: 'inherit',
    shell,
    ...options,
  });
  if (status !== 0) throw new Error(`${name} failed: ${error?.message ?? `status ${status}`}`);
  return stdout?.toString();
}

export function findOnPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const suffixes = process.platform === 'win32' ? ['.exe', '.cmd'] : [''];
  const files = names.flatMap((name) => suffixes.map((suffix) => name + suffix));
  return files.flatMap((file) => folders.map((folder) => join(folder, file))).find(isExecutable);
}

export function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** Runs a script's body. A failure is told in one line. */
export async function main(body) {
  try {
    await body();
  } catch (error) {
    console.error(`error: ${error.message}`);
    process.exit(1);
  }
}

const INSTALL_ATTEMPTS = 3;

/** npm gives up when a download is cut off part way, so an install is tried again. What it has fetched is kept. */
export function npmInstall(args, options) {
  for (let attempt = 1; ; attempt++) {
    try {
      return run('npm', [...args, '--prefer-offline'], options);
    } catch (error) {
      if (attempt === INSTALL_ATTEMPTS) throw error;
    }
  }
}
