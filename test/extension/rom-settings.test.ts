import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { romsFromSettings } from '../../src/extension/rom-settings';

test('paths are expanded, and an empty setting is no ROM', () => {
  const settings = { dragon32: '~/d32.rom', dragon64: '', coco2: ['${workspaceFolder}/a.rom', '~b.rom'] };
  expect(romsFromSettings(settings, { home: '/home/$&', folder: '/game' })).toEqual({
    dragon32: [resolve('/home/$&/d32.rom')],
    coco2: [resolve('/game/a.rom'), resolve('/game/~b.rom')],
  });
});
