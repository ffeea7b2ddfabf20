import { assemble } from '../assembler/assemble';
import type { Assembly } from '../assembler/assembly';
import { formatDiagnostic } from '../assembler/format-diagnostic';
import { FIRMWARE_MAIN, FIRMWARE_SOURCES } from '../firmware/sources';
import type { FileSystem } from '../host/file-system';
import { ROM_SIZE, ROM_START } from '../machine/memory';
import type { Family, Model } from '../machine/models';

export interface Firmware {
  rom: Uint8Array;
  assembly: Assembly;
  /** Where a program that has returned arrives. */
  returned: number;
  /** The loop in which the firmware waits after booting. */
  ready: number;
  /** The addresses at which a program may call it. */
  entries: ReadonlySet<number>;
}

type Variant = Family | 'dragon64';

const DEFINES: Readonly<Record<Variant, Record<string, string>>> = {
  dragon: {},
  dragon64: { DRAGON64: '1' },
  coco: { COCO: '1' },
};
const ENTRY_MACROS = ['entry', 'short_entry'];

const firmwareFiles: FileSystem = {
  read: (path) =>
    FIRMWARE_SOURCES.has(path) ? new TextEncoder().encode(FIRMWARE_SOURCES.get(path)) : undefined,
  list: () => [],
};

const built: Partial<Record<Variant, Firmware>> = {};

/** Assembled when first needed, which also gives the debugger its source map. */
export function builtInFirmware(variant: Variant): Firmware {
  return (built[variant] ??= assembleFirmware(DEFINES[variant]));
}

export function firmwareFor({ name, family }: Model): Firmware {
  return builtInFirmware(name === 'dragon64' ? name : family);
}

function assembleFirmware(defines: Record<string, string>): Firmware {
  const assembly = assemble(FIRMWARE_MAIN, firmwareFiles, { dialect: 'lwasm', defines });
  if (assembly.diagnostics.length) throw new Error(formatDiagnostic(assembly.diagnostics[0], (file) => file));

  const rom = new Uint8Array(ROM_SIZE);
  for (const { address, bytes } of assembly.image.segments) rom.set(bytes, address - ROM_START);
  const label = (name: string): number => {
    const symbol = assembly.symbols.find((candidate) => candidate.name === name);
    if (!symbol) throw new Error(`the firmware has no label ${name}`);
    return symbol.value;
  };
  const entries = new Set(
    assembly.placements
      .filter(({ origin }) => origin?.kind === 'macro' && ENTRY_MACROS.includes(origin.name))
      .map(({ address }) => address),
  ).add(label('warm_start'));
  return { rom, assembly, returned: label('returned'), ready: label('ready'), entries };
}
