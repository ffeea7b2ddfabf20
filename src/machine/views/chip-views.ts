import type { ChipView } from '../../chips/register-view';
import type { Machine } from '../machine';
import { PIA0_LABELS, pia1Labels } from './pia-labels';
import { PIA0_BASES, PIA1_BASES } from './pia-mirrors';
import { piaView } from './pia-view';
import { samView } from './sam-view';
import { vdgView } from './vdg-view';

/** Every chip but the CPU, as it is now. A register's `write` must be called inside `Machine.edit`. */
export function chipViews(machine: Machine): ChipView[] {
  const { mainboard } = machine;
  const catchUp = (): void => mainboard.video.followSync();
  const pia0Bases = PIA0_BASES.filter((base) => !mainboard.isAcia(base));
  return [
    piaView(mainboard.pia0, PIA0_LABELS, { bases: pia0Bases, catchUp }),
    piaView(mainboard.pia1, pia1Labels(machine.model), { bases: PIA1_BASES, catchUp }),
    samView(mainboard),
    vdgView(machine),
    ...machine.boards.flatMap((board) =>
      board.inspect().map((chip) => ({ ...chip, board: board.display.name })),
    ),
  ];
}
