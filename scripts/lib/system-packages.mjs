import { findOnPath, run } from './run.mjs';

/** Installs Debian packages where this user may, and otherwise names them. */
export function installSystemPackages(names) {
  if (!findOnPath('apt-get') || process.getuid?.() !== 0) {
    throw new Error(
      `install ${names.join(', ')} and try again. On Debian: sudo apt-get install ${names.join(' ')}`,
    );
  }
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  run('apt-get', ['update'], { env });
  run('apt-get', ['install', '--yes', '--no-install-recommends', ...names], { env });
}
