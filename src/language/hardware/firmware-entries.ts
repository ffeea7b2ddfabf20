/** What the ROM's entry points do, read from the built-in firmware and its comments. */
import { lwasm } from '../../assembler/dialects/lwasm/lwasm';
import { FIRMWARE_SOURCES } from '../../firmware/sources';
import { disassemble } from '../../isa/disassemble';
import { ROM_START } from '../../machine/memory';
import type { Model } from '../../machine/models';
import { type Firmware, firmwareFor } from '../../project/firmware';
import { commentAt } from '../hover/comment-at';
import { Source } from '../source';

export interface FirmwareEntry {
  /** The label of the routine that it leads to. */
  routine: string;
  comment: string;
}

/** By address. */
export function firmwareEntries(model: Model): Map<number, FirmwareEntry> {
  const firmware = firmwareFor(model);
  const entries = new Map<number, FirmwareEntry>();
  for (const address of [...firmware.entries].sort((a, b) => a - b)) {
    const entry = routineAt(firmware, address);
    if (entry) entries.set(address, entry);
  }
  return entries;
}

function routineAt(firmware: Firmware, address: number, from?: number): FirmwareEntry | undefined {
  const { rom, assembly } = firmware;
  const labels = assembly.symbols.filter(({ kind, value }) => kind === 'label' && value === address);
  // An entry point, and any label beside it, only passes the call on.
  const routines = labels.filter(({ at }) => !at?.file.endsWith('-entries.asm'));
  if (routines.length === 0) {
    const { target } = disassemble((at) => rom[at - ROM_START], address);
    return target === undefined ? undefined : routineAt(firmware, target, address);
  }
  // Of several labels at one address, the jump names the right one.
  const jump = assembly.placements.find((placement) => placement.address === from);
  const named = assembly.occurrences.filter(({ origin }) => origin === jump?.origin).map(({ name }) => name);
  const { name, at } = routines.find((routine) => named.includes(routine.name)) ?? routines[0];
  if (!at) return undefined;
  const lines = FIRMWARE_SOURCES.get(at.file)?.split('\n') ?? [];
  return { routine: name, comment: commentAt(new Source(at.file, lines, assembly, lwasm), at.line - 1) };
}
