/** The shape of the frame that the registers give, if they stay as they are. */
import type { FrameShape } from '../register-view';
import type { Extent } from '../sweep';
import type { Counters } from './counters';
import type { RegisterFile } from './register-file';
import { hsyncWidth, Interlace, Register, vsyncWidth } from './registers';
import { SKEW_OFF } from './variants';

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

/** With interlaced video, a frame is two fields. */
export function frameExtent(file: RegisterFile): Extent {
  return {
    lines: Math.ceil(linesPerField(file) * (file.interlacesVideo ? 2 : 1)),
    cycles: file.registers[Register.HorizontalTotal] + 1,
  };
}

/** Two fields of 128 rows of 32 lines with 31 more, and the line that interlace adds. */
export const LARGEST_FRAME: Extent = { lines: 2 * (128 * 32 + 31) + 1, cycles: 256 };

/** The lines of the field that have gone by, if the registers have not changed since it began. */
export function linesBefore(file: RegisterFile, counters: Counters): number {
  const { row, raster, secondOfPair, adjusting, adjustLine } = counters;
  const perCount = linesPerCount(file);
  if (adjusting) return Math.floor((file.registers[Register.VerticalTotal] + 1) * perCount) + adjustLine;
  return Math.floor((row + (secondOfPair ? 0.5 : 0)) * perCount + raster / (file.interlacesVideo ? 2 : 1));
}

export function reachesHsync({ registers }: RegisterFile): boolean {
  return registers[Register.HsyncPosition] <= registers[Register.HorizontalTotal];
}

/** The row counter runs on through the extra lines of R5. */
export function reachesVsync(file: RegisterFile): boolean {
  return file.registers[Register.VsyncPosition] * linesPerCount(file) < Math.floor(linesPerField(file));
}

/** Of two interlaced fields, it is the longer. A counter that has overrun its limit is shown at the edge. */
export function frameShape(file: RegisterFile, column: number, line: number): FrameShape {
  const { registers } = file;
  const [width, height] = [registers[Register.HorizontalTotal] + 1, Math.ceil(linesPerField(file))];
  const lineOf = (register: Register): number => Math.ceil(registers[register] * linesPerCount(file));
  return {
    across: {
      total: width,
      displayed: file.displaySkew === SKEW_OFF ? 0 : columnsShown(file),
      sync: reachesHsync(file)
        ? { start: registers[Register.HsyncPosition], length: hsyncWidth(registers) }
        : undefined,
      beam: Math.min(column, width - 1),
    },
    down: {
      total: height,
      displayed: Math.min(lineOf(Register.VerticalDisplayed), height),
      sync: reachesVsync(file)
        ? { start: lineOf(Register.VsyncPosition), length: vsyncWidth(registers) }
        : undefined,
      beam: Math.min(line, height - 1),
    },
  };
}
