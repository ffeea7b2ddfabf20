import { resolve } from 'node:path';

interface Places {
  home: string;
  /** The workspace folder, where relative paths start too. */
  folder: string;
}

/** From the `wyvern.roms` settings to the launch setting `roms`. A wrong type is left for the adapter to explain. */
export function romsFromSettings(
  settings: Record<string, unknown>,
  places: Places,
): Record<string, unknown[]> {
  const roms: Record<string, unknown[]> = {};
  for (const [machine, setting] of Object.entries(settings)) {
    const paths = [setting].flat().filter((path) => path !== '' && path !== null && path !== undefined);
    if (paths.length)
      roms[machine] = paths.map((path) => (typeof path === 'string' ? expand(path, places) : path));
  }
  return roms;
}

function expand(path: string, { home, folder }: Places): string {
  const expanded = path.replace(/^~(?=$|[\\/])/, () => home).replaceAll('${workspaceFolder}', () => folder);
  return resolve(folder, expanded);
}
