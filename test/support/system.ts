import { mkdtempSync, readlinkSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const WINDOWS = process.platform === 'win32';

/** Windows allows it only to an administrator, or in Developer Mode. */
export function canLink() {
  const folder = mkdtempSync(join(tmpdir(), 'wyvern-link-'));
  try {
    symlinkSync('target', join(folder, 'link'));
    return readlinkSync(join(folder, 'link')) === 'target';
  } catch {
    return false;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
