import type { Profile, RoutineCost } from '../debugger/profile/profile';
import { grouped, percent } from '../base/figures';
import { basename, nativePath } from '../host/paths';

const HEADINGS = ['Calls', 'Self', '%', 'Total', '%', 'Worst'];

/** The Self column adds up to the last row. */
export function profileTable({ cycles, idle, routines, interrupts }: Profile): string {
  const share = (part: number): string[] => [grouped(part), percent(part, cycles)];
  const row = ({ name, calls, self, total, worst, at }: RoutineCost): string[] => [
    name,
    calls ? grouped(calls) : '-',
    ...share(self),
    ...share(total),
    worst === undefined ? '-' : grouped(worst),
    at ? `${basename(at.file)}:${at.line}` : '',
  ];
  const section = (title: string, costs: RoutineCost[]): string[][] =>
    costs.length ? [[title, ...HEADINGS], ...costs.map(row), []] : [];
  const rows = [
    ...section('Routine', routines),
    ...section('Interrupt', interrupts),
    ['Idle', '', ...share(idle)],
    ['All', '', ...share(cycles)],
  ];
  const widths = ['', ...HEADINGS].map((_, column) =>
    Math.max(...rows.map((cells) => cells.at(column)?.length ?? 0)),
  );
  const pad = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths.at(column) ?? 0);
  return rows.map((cells) => cells.map(pad).join('  ').trimEnd()).join('\n');
}

export function profileJson({ cycles, idle, routines, interrupts, files }: Profile): object {
  const row = ({ at, ...cost }: RoutineCost): object => ({
    ...cost,
    file: at && nativePath(at.file),
    line: at?.line,
  });
  return {
    cycles,
    idle,
    routines: routines.map(row),
    interrupts: interrupts.map(row),
    files: files.map(({ file, lines }) => ({ file: nativePath(file), lines })),
  };
}
