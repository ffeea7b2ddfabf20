/** From a program to a file that a real machine can load. */
import type { Assembly } from '../assembler/assembly';
import { hex16 } from '../base/hex';
import { type FormatName, FORMATS } from '../formats/catalogue';
import { filledSegments, type ProgramImage } from '../formats/program-image';
import { basename, withExtension } from '../host/paths';
import type { Family } from '../machine/models';
import { TEXT_SCREEN } from './loading/low-memory';
import { loadAdvice, type LoadAdvice } from './real-machine';

export interface Exported extends LoadAdvice {
  bytes: Uint8Array;
}

export function exportProgram(
  assembly: Assembly,
  formatName: FormatName,
  output: string,
  family?: Family,
): Exported {
  const { image } = assembly;
  const format = FORMATS[formatName];
  const name = nameOnMedium(output);
  const first = filledSegments(image).at(0)?.address;
  // A binary keeps the entry point that its own assembler would give it, but on a tape or disk EXEC must work.
  const defaultEntry = image.defaultEntry ?? (format.medium ? first : undefined);
  const bytes = format.write({ ...image, defaultEntry }, name);
  if (first === undefined)
    return { bytes, warnings: ['the source is empty of instructions and data, so the program has no bytes'] };
  const hasEntry = (image.entry ?? defaultEntry) !== undefined;
  const { warnings, ...advice } = loadAdvice(assembly, formatName, {
    name,
    family,
    entry: hasEntry ? undefined : first,
  });
  const gap = format.contiguous ? systemGapWarning(image) : undefined;
  return { bytes, ...advice, warnings: gap ? [gap, ...warnings] : warnings };
}

function nameOnMedium(path: string): string {
  const letters = basename(withExtension(path, ''))
    .toUpperCase()
    .replace(/[^A-Z0-9]/g, '');
  return letters.slice(0, 8) || 'PROGRAM';
}

/** BASIC's variables lie below the text screen. */
function systemGapWarning(image: ProgramImage): string | undefined {
  let end: number | undefined;
  for (const { address, bytes } of filledSegments(image).sort((a, b) => a.address - b.address)) {
    if (end !== undefined && end < address && end < TEXT_SCREEN) {
      return (
        `this format holds one run of bytes, so loading it fills ${hex16(end)} to ${hex16(address - 1)} with ` +
        "zeros, over BASIC's variables; a DECB binary or CoCo disk keeps the parts separate"
      );
    }
    end = Math.max(end ?? 0, address + bytes.length);
  }
  return undefined;
}
