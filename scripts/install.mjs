/** Installs the dependencies unless those of package-lock.json are already there. Needs only Node. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { npmInstall, main, ROOT } from './lib/run.mjs';

function packagesIn(lockFile) {
  const path = join(ROOT, lockFile);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {};
}

await main(() => {
  const installed = packagesIn('node_modules/.package-lock.json');
  const complete = Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
  );
  if (!complete) npmInstall(['ci', '--include=dev', '--no-audit', '--no-fund'], { cwd: ROOT });
});
