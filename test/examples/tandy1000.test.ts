import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { activeRow, TestMachine } from '../support/test-machine';

const [BLACK, MAGENTA, YELLOW] = [0, 5, 14];

test.each(['lwasm', 'asm6809'])('the floor moves under a still sun, with no store (%s)', (dialect) => {
  const demo = new TestMachine(
    readFileSync('examples/tandy1000.asm', 'utf8'),
    { boards: ['tandy1000'], dialect },
    { '/project/tandy1000.inc': readFileSync('include/tandy1000.inc', 'utf8') },
  ).runTo('animate');
  const [board] = demo.machine.boards;
  board.display.drawing = true;
  const drawn = board.memories[0].bytes.join();
  const seen = Array.from({ length: 8 }, () => {
    const frame = demo.runFrames(3).machine.displays[1].lastFrame();
    expect([activeRow(frame, 0)[0], activeRow(frame, 70)[320]]).toEqual([BLACK, YELLOW]);
    return activeRow(frame, 199)[330];
  });
  expect(seen).toEqual(expect.arrayContaining([BLACK, MAGENTA]));
  expect(board.memories[0].bytes.join()).toBe(drawn);
});
