import { expect, test } from 'vitest';
import { Colour } from '../../src/chips/mc6847/modes';
import { activeRow, TestMachine } from '../support/test-machine';

test('a store shows in the still picture at once, and in the frame only once the beam has been', () => {
  const dragon = new TestMachine(' sync\n sync\n lda #$BF\n sta $0400\nidle bra idle').runTo('idle');
  expect(activeRow(dragon.vdg.still(), 0)[0]).toBe(Colour.Red);
  expect(activeRow(dragon.vdg.lastFrame(), 0)[0]).toBe(Colour.Green);
  expect(activeRow(dragon.runFrames(2).vdg.lastFrame(), 0)[0]).toBe(Colour.Red);
});

test('a store shows in this frame only if it is ahead of the beam', () => {
  const dragon = new TestMachine(`
        ldx #(57+63+100)*57/8   ; to line 100 of the picture
wait    leax -1,x
        bne wait
        lda #$BF
        sta $0400
        sta $05E0
idle    bra idle`).runTo('idle');
  const drawn = dragon.vdg.framesDrawn();
  while (dragon.vdg.framesDrawn() === drawn) dragon.machine.step();
  expect([0, 180].map((y) => activeRow(dragon.vdg.lastFrame(), y)[0])).toEqual([Colour.Green, Colour.Red]);
});

test('the SAM changes mode as the write begins, ahead of the fetch in that cycle', () => {
  const dragon = new TestMachine(`
        orcc #$50
line    bra line
change  sta $FFC5`);
  const { machine } = dragon;
  const { video, sam } = machine.mainboard;
  dragon.runTo('line');
  while (!video.vdg.active || machine.beam.cycle < 14 || machine.beam.cycle > 17) machine.step();
  const before = sam.counter.address;
  const write = sam.write.bind(sam);
  let fetches;
  sam.write = (address) => {
    fetches = sam.counter.address - before;
    write(address);
  };
  dragon.cpu.pc = dragon.address('change');
  machine.step();
  expect([fetches, sam.counter.address - before]).toEqual([4, 5]);
});
