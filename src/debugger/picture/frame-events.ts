/** Names what the program does to the chips. */
import { hex16, hex8 } from '../../base/hex';
import { boardAt } from '../../boards/board';
import { Control } from '../../chips/mc6821/port';
import type { Machine } from '../../machine/machine';
import { PIA1_END, PIA1_START } from '../../machine/mainboard';
import type { EventKind } from '../../protocol/picture-messages';
import { samBitAt } from '../inspection/sam-bits';

export interface FrameEvent {
  kind: EventKind;
  /** "PIA1 PB = $F8". */
  text: string;
}

/** To be asked just before the write. Undefined for one that reaches no chip's register. */
export function describeWrite(machine: Machine, address: number, value: number): FrameEvent | undefined {
  if (address <= PIA1_END)
    return machine.mainboard.isAcia(address) ? undefined : piaWrite(machine, address, value);
  const sam = samBitAt(address);
  if (sam)
    return { kind: 'sam', text: `SAM ${sam.bit} ${address & 1 ? 'set' : 'cleared'} (${hex16(address)})` };
  const board = boardAt(address, machine.boards);
  const register = board?.registerAt(address);
  return board && register
    ? { kind: 'board', text: `${board.display.name} ${register} = ${hex8(value)}` }
    : undefined;
}

function piaWrite({ mainboard }: Machine, address: number, value: number): FrameEvent {
  const kind = address < PIA1_START ? 'pia0' : 'pia1';
  const pia = mainboard[kind];
  const [side, port] = address & 2 ? ['B', pia.b] : ['A', pia.a];
  const register = address & 1 ? 'CR' : port.control & Control.DataSelected ? 'P' : 'DDR';
  return { kind, text: `${kind.toUpperCase()} ${register}${side} = ${hex8(value)}` };
}
