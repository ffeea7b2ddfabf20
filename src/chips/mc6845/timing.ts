/** The shape of the frame that the registers give, if they stay as they are. */
import type { RegisterFile } from './register-file';
import { Interlace, Register } from './registers';

/** The rows of characters in so many counts of the row counter. */
export function characterRows(file: RegisterFile, counts: number): number {
  return file.pairsRows ? counts * 2 : counts;
}

export function rowsShown(file: RegisterFile): number {
  const { registers } = file;
  return characterRows(
    file,
    Math.min(registers[Register.VerticalDisplayed], registers[Register.VerticalTotal] + 1),
  );
}

export function columnsShown({ registers }: RegisterFile): number {
  return Math.min(registers[Register.HorizontalDisplayed], registers[Register.HorizontalTotal] + 1);
}

/** The lines of one field that go by for each count of the row counter. */
function linesPerCount(file: RegisterFile): number {
  if (file.pairsRows) return 2 * Math.ceil(file.linesPerRow / 2);
  return file.interlacesVideo ? file.linesPerRow / 2 : file.linesPerRow;
}

/** On average: interlace adds a line to every second field. */
export function linesPerField(file: RegisterFile): number {
  const { registers } = file;
  return (
    (registers[Register.VerticalTotal] + 1) * linesPerCount(file) +
    registers[Register.VerticalTotalAdjust] +
    (registers[Register.InterlaceMode] & Interlace.Sync) / 2
  );
}

export function reachesHsync({ registers }: RegisterFile): boolean {
  return registers[Register.HsyncPosition] <= registers[Register.HorizontalTotal];
}

/** The row counter runs on through the extra lines of R5. */
export function reachesVsync(file: RegisterFile): boolean {
  return file.registers[Register.VsyncPosition] * linesPerCount(file) < Math.floor(linesPerField(file));
}
