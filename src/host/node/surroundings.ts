import { homedir } from 'node:os';

const SYSTEMS: Partial<Record<NodeJS.Platform, 'windows' | 'osx'>> = { win32: 'windows', darwin: 'osx' };

export const nodeSurroundings = {
  system: SYSTEMS[process.platform] ?? ('linux' as const),
  home: homedir(),
  environment: process.env,
};
