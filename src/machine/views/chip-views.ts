import type { ChipView } from '../../chips/register-view';
import type { Machine } from '../machine';
import { PIA1_END, PIA1_START } from '../mainboard';
import { IO_START } from '../memory';
import { PIA0_LABELS, pia1Labels } from './pia-labels';
import { piaView } from './pia-view';
import { samView } from './sam-view';
import { vdgView } from './vdg-view';

/** Every chip but the CPU, as it is now. A register's `write` must be called inside `Machine.edit`. */
export function chipViews(machine: Machine): ChipView[] {
  const { mainboard } = machine;
  const catchUp = (): void => mainboard.video.followSync();
  const pia0Bases = everyFourth(IO_START, PIA1_START - 1).filter((base) => !mainboard.isAcia(base));
  const pia1Bases = everyFourth(PIA1_START, PIA1_END);
  return [
    piaView(mainboard.pia0, PIA0_LABELS, { bases: pia0Bases, catchUp }),
    piaView(mainboard.pia1, pia1Labels(machine.model), { bases: pia1Bases, catchUp }),
    samView(mainboard),
    vdgView(machine, pia1Bases),
    ...machine.boards.flatMap((board) =>
      board.inspect().map((chip) => ({ ...chip, board: board.display.name })),
    ),
  ];
}

function everyFourth(first: number, last: number): number[] {
  return Array.from({ length: (last + 1 - first) / 4 }, (_, index) => first + 4 * index);
}
