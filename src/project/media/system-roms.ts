import { InputError } from '../../base/input-error';
import type { FileSystem } from '../../host/file-system';
import { ROM_SIZE, type Roms } from '../../machine/memory';
import type { MachineName, Model } from '../../machine/models';
import { readInput } from '../read-input';
import { BUILT_IN_ROM, type Settings } from '../settings';

const WANTED: Readonly<Record<MachineName, string>> = {
  dragon32: 'one image of 16384 bytes, or two halves of 8192',
  dragon64: 'one or two images of 16384 bytes, the 32K BASIC first',
  coco2: 'one image of 16384 bytes, or Extended BASIC and Color BASIC of 8192 each',
};

/** The user's own ROMs, if the settings name any. */
export function readSystemRoms(settings: Settings, model: Model, files: FileSystem): Roms | undefined {
  const paths = [settings.rom ?? settings.roms?.[model.name] ?? []].flat();
  if (paths.length === 0 || paths.includes(BUILT_IN_ROM)) return undefined;
  const wanted = `a ${model.title} takes ${WANTED[model.name]}`;
  if (paths.length > 2) throw new InputError(`${paths[2]} is one ROM too many: ${wanted}`);

  const images = paths.map((path) => readInput('ROM', path, files));
  const halves = images.length === 2 && model.name !== 'dragon64';
  const wrong = images.findIndex(({ length }) => length !== (halves ? ROM_SIZE / 2 : ROM_SIZE));
  if (wrong >= 0)
    throw new InputError(`the ROM ${paths[wrong]} has ${images[wrong].length} bytes, but ${wanted}`);
  if (!halves) return { system: images[0], second: images.at(1) };

  // Extended BASIC, which goes first, is marked "EX", so a CoCo's halves can be given in either order.
  const [low, high] = String.fromCharCode(images[1][0], images[1][1]) === 'EX' ? images.reverse() : images;
  return { system: Uint8Array.from([...low, ...high]) };
}
