import { type FileCoverage, totals } from './coverage';

/** A tracefile, as genhtml and coverage services read it. Branch 0 is taken, and branch 1 not taken. */
export function toLcov(files: readonly FileCoverage[], showPath: (path: string) => string): string {
  const records = files.flatMap(({ path, lines }) => {
    const total = totals(lines);
    return [
      'TN:',
      `SF:${showPath(path)}`,
      ...lines.flatMap(({ line, executed, branch }) =>
        (branch ? [branch.taken, branch.notTaken] : []).map(
          (count, way) => `BRDA:${line},0,${way},${executed ? count : '-'}`,
        ),
      ),
      `BRF:${total.branches.found}`,
      `BRH:${total.branches.hit}`,
      ...lines.map(({ line, executed }) => `DA:${line},${executed}`),
      `LF:${total.lines.found}`,
      `LH:${total.lines.hit}`,
      'end_of_record',
    ];
  });
  return records.map((record) => `${record}\n`).join('');
}
