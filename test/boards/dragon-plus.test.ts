import { expect, it } from 'vitest';
import { Machine } from '../../src/machine/machine';
import { textBoard } from './text-board-rig';

const CONTROL = 0xffe2;
const PLACES = [0x07ff, 0x0800, 0x7fff];

/** The machine's RAM holds $10 at each place, bank A $A0, bank B $B0 and the video RAM $EE. */
function filled() {
  const machine = new Machine({
    machine: 'dragon64',
    boards: ['dragon-plus'],
    roms: { system: new Uint8Array(0x4000) },
  });
  machine.poke(0xffdd, 0);
  for (const [control, value] of [
    [0, 0x10],
    [2, 0xa0],
    [6, 0xb0],
  ]) {
    machine.poke(CONTROL, control);
    for (const address of PLACES) machine.poke(address, value);
  }
  machine.poke(CONTROL, 1);
  machine.poke(0x07ff, 0xee);
  return machine;
}

const seen = (machine) => PLACES.map((address) => machine.mainboard.bus.read(address));

it.each([
  [0, [0x10, 0x10, 0x10]],
  [1, [0xee, 0x10, 0x10]],
  [2, [0xa0, 0xa0, 0xa0]],
  [3, [0xee, 0xa0, 0xa0]],
  [4, [0x10, 0x10, 0x10]],
  [6, [0xb0, 0xb0, 0xb0]],
  [7, [0xee, 0xb0, 0xb0]],
])('with control %i shows the CPU %j', (control, bytes) => {
  const machine = filled();
  machine.poke(CONTROL, control);
  expect(seen(machine)).toEqual(bytes);
});

it('keeps its map in a snapshot, and drops it on reset', () => {
  const machine = filled();
  machine.poke(CONTROL, 7);
  const state = machine.save();
  machine.reset(false);
  expect(machine.peek(0x07ff)).toBe(0x10);
  machine.restore(state);
  expect(seen(machine)).toEqual([0xee, 0xb0, 0xb0]);
});

it('remaps only on a change, from the program or the debugger', () => {
  const { board, host, row } = textBoard('dragon-plus');
  for (const control of [0, 1, 1, 0xf9]) board.write(CONTROL, control);
  expect(host.remaps).toBe(1);
  row('Control').fields[1].write(2);
  expect([host.remaps, row('Control').warning]).toEqual([2, true]);
});

it('reports DE, two characters late', () => {
  const { board, wait } = textBoard('dragon-plus');
  const statuses = [15, 1, 639, 1, 912 * 264 - 400].map((dots) => (wait(dots), board.read(CONTROL)));
  expect(statuses).toEqual([0xfe, 0xff, 0xff, 0xfe, 0xfe]);
});

it('reads back the start address', () => {
  const { board, index, setRegister } = textBoard('dragon-plus');
  setRegister(13, 0x50);
  expect(board.read(index + 1)).toBe(0x50);
});
