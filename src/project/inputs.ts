import type { Inputs } from '../host/output-guard';
import type { Build } from './build';
import { BUILT_IN_ROM } from './settings';

/** What no output may replace. A saved state may be saved over, and a tape in the recorder recorded on. */
export function inputsOf({ assembly, settings, format, listing }: Build): Inputs {
  const { program, rom = [], roms = {}, cartridge = [] } = settings;
  return {
    "one of the program's sources": assembly?.files ?? [],
    'the file being read': format && program ? [program] : [],
    "the program's build script": assembly?.script ? [assembly.script] : [],
    "the program's listing": listing ? [listing] : [],
    "one of the machine's ROMs": [rom, ...Object.values(roms), cartridge]
      .flat()
      .filter((path) => path !== BUILT_IN_ROM),
  };
}
