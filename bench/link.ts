/** What crosses between the extension host and its pages. The driver cannot be bundled, so link/ runs apart. */
import { execFileSync, execSync } from 'node:child_process';
import type { Table } from './measure';

export function linkTables(): Table[] {
  if (!process.env.WYVERN_VSIX) execSync('npm run package');
  const output = execFileSync(
    process.execPath,
    ['scripts/with-browser.mjs', process.execPath, 'bench/link/main.mjs'],
    { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] },
  );
  // An installation, or the lack of a network namespace, is announced first.
  return [JSON.parse(output.slice(output.lastIndexOf('\n') + 1)) as Table];
}
