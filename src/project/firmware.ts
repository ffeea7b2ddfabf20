import { assemble } from '../assembler/assemble';
import type { Assembly } from '../assembler/assembly';
import type { FileSystem } from '../assembler/file-system';
import { formatDiagnostic } from '../assembler/format-diagnostic';
import { FIRMWARE_MAIN, FIRMWARE_SOURCES } from '../firmware/sources';
import { ROM_SIZE, ROM_START } from '../machine/memory';
import type { Family } from '../machine/models';

export interface Firmware {
  rom: Uint8Array;
  assembly: Assembly;
  /** Where a program that has returned arrives. */
  returned: number;
  /** The loop in which the firmware waits after booting. */
  ready: number;
}

const firmwareFiles: FileSystem = {
  read: (path) =>
    FIRMWARE_SOURCES.has(path) ? new TextEncoder().encode(FIRMWARE_SOURCES.get(path)) : undefined,
  list: () => [],
};

const built: Partial<Record<Family, Firmware>> = {};

/** Assembled when first needed, which also gives the debugger its source map. */
export function builtInFirmware(family: Family): Firmware {
  return (built[family] ??= assembleFirmware(family));
}

function assembleFirmware(family: Family): Firmware {
  const defines: Record<string, string> = family === 'coco' ? { COCO: '1' } : {};
  const assembly = assemble(FIRMWARE_MAIN, firmwareFiles, { dialect: 'lwasm', defines });
  if (assembly.diagnostics.length) throw new Error(formatDiagnostic(assembly.diagnostics[0], (file) => file));

  const rom = new Uint8Array(ROM_SIZE);
  for (const { address, bytes } of assembly.image.segments) rom.set(bytes, address - ROM_START);
  const label = (name: string): number => {
    const symbol = assembly.symbols.find((candidate) => candidate.name === name);
    if (!symbol) throw new Error(`the firmware has no label ${name}`);
    return symbol.value;
  };
  return { rom, assembly, returned: label('returned'), ready: label('ready') };
}
