import type { KeyLayout } from './keyboard/keys';

export const MACHINE_NAMES = ['dragon32', 'dragon64', 'coco2'] as const;
export type MachineName = (typeof MACHINE_NAMES)[number];

export const TV_STANDARDS = ['pal', 'ntsc'] as const;
export type TvStandard = (typeof TV_STANDARDS)[number];

export type Family = 'dragon' | 'coco';

/** How a machine makes a field for one television standard. */
export interface Raster {
  ticksPerSecond: number;
  /** The VDG makes 262 lines. A PAL machine stops it after some of them, to pad the field to 312. */
  padding: readonly { afterLine: number; lines: number }[];
  hsWhilePadding: boolean;
  hsInverted: boolean;
}

export interface Model {
  name: MachineName;
  title: string;
  family: Family;
  ramSize: number;
  keyLayout: KeyLayout;
  /** The standard of the country where it was made. */
  tv: TvStandard;
  pal: Raster;
}

const NTSC: Raster = { ticksPerSecond: 14_318_180, padding: [], hsWhilePadding: false, hsInverted: false };

const DRAGON_PAL: Raster = {
  ticksPerSecond: 14_218_000,
  padding: [
    { afterLine: 0, lines: 25 },
    { afterLine: 254, lines: 25 },
  ],
  hsWhilePadding: true,
  hsInverted: false,
};

const COCO_PAL: Raster = {
  ticksPerSecond: 14_237_530,
  padding: [
    { afterLine: 16, lines: 24 },
    { afterLine: 256, lines: 26 },
  ],
  hsWhilePadding: true,
  hsInverted: true,
};

const DRAGON = { family: 'dragon', keyLayout: 'dragon', tv: 'pal' } as const;

export const MODELS: Readonly<Record<MachineName, Model>> = {
  dragon32: { ...DRAGON, name: 'dragon32', title: 'Dragon 32', ramSize: 0x8000, pal: DRAGON_PAL },
  dragon64: {
    ...DRAGON,
    name: 'dragon64',
    title: 'Dragon 64',
    ramSize: 0x10000,
    pal: { ...DRAGON_PAL, hsWhilePadding: false },
  },
  coco2: {
    name: 'coco2',
    title: 'CoCo 2',
    family: 'coco',
    ramSize: 0x10000,
    keyLayout: 'tandy',
    tv: 'ntsc',
    pal: COCO_PAL,
  },
};

export function rasterOf(model: Model, tv: TvStandard): Raster {
  return tv === 'pal' ? model.pal : NTSC;
}
