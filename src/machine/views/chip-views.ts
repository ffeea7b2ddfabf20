import type { ChipView } from '../../chips/register-view';
import type { Machine } from '../machine';
import { PIA0_LABELS, pia1Labels } from './pia-labels';
import { piaView } from './pia-view';
import { samView } from './sam-view';
import { vdgView } from './vdg-view';

/** Every chip but the CPU, as it is now. A register's `write` must be called inside `Machine.edit`. */
export function chipViews(machine: Machine): ChipView[] {
  const { mainboard } = machine;
  return [
    piaView(mainboard.pia0, PIA0_LABELS),
    piaView(mainboard.pia1, pia1Labels(machine.model)),
    samView(mainboard),
    vdgView(machine),
    ...machine.boards.flatMap((board) => board.inspect()),
  ];
}
