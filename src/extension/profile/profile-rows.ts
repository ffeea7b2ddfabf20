/** What the Profile view says. It gets five narrow rows, so each figure comes before what may be cut off. */
import { counted, grouped, percent } from '../../base/figures';
import type { ProfileBody, RoutineBody } from '../../dap/profile-messages';

/** As wide as a digit, so that the names line up. */
const FIGURE_SPACE = '\u2007';

export interface ProfileRow {
  label: string;
  description?: string;
  tooltip?: string;
  children?: ProfileRow[];
  routine?: RoutineBody;
}

/** The routines by their own cycles, then the waiting and the whole, which they add up to. */
export function profileRows({ cycles, idle, routines, interrupts }: ProfileBody): ProfileRow[] {
  const row = (name: string, part: number): ProfileRow => ({
    label: `${percent(part, cycles).padStart('10.0%'.length, FIGURE_SPACE)} ${name}`,
    description: grouped(part),
  });
  const hottest = [...routines, ...interrupts].sort((a, b) => b.self - a.self || b.total - a.total);
  return [
    ...hottest.map((routine) => {
      const { name, self, source, line } = routine;
      const details = [
        ...figures(routine, cycles),
        ...(interrupts.includes(routine) ? ['in an interrupt'] : []),
        ...(source ? [`${source.name}:${line}`] : []),
      ];
      const children = details.map((label) => ({ label }));
      return { ...row(name, self), tooltip: [name, ...details].join('\n'), children, routine };
    }),
    { ...row('idle', idle), tooltip: 'Waiting in SYNC or CWAI' },
    { label: `${counted(cycles, 'cycle')} in all` },
  ];
}

function figures({ calls, self, total, worst }: RoutineBody, cycles: number): string[] {
  return [
    `self ${counted(self, 'cycle')}`,
    `total ${grouped(total)} (${percent(total, cycles)})`,
    ...(calls ? [counted(calls, 'call')] : []),
    ...(worst === undefined ? [] : [`worst ${grouped(worst)}`]),
  ];
}
