import { expect, test } from 'vitest';
import { TestMachine } from '../support/test-machine';

const SYNC_LOOP = (control, port) => `
        orcc #$50
        lda #$34
        sta $FF03
        lda #${control}
        sta ${port}+1
again   lda ${port}
        sync
woke    bra again`;

function cyclesBetweenWakings(source, settings, count) {
  const dragon = new TestMachine(source, settings).runTo('woke');
  return Array.from({ length: count }, () => {
    const before = dragon.machine.cycles;
    return dragon.runTo('woke').machine.cycles - before;
  });
}

test.each([
  ['dragon32', undefined, 17_784],
  ['dragon64', undefined, 17_784],
  ['coco2', undefined, 14_934],
  ['dragon32', 'ntsc', 14_934],
  ['coco2', 'pal', 17_784],
])('a frame of a %s (tv: %s) is %i cycles', (machine, tv, cycles) => {
  expect(cyclesBetweenWakings(SYNC_LOOP('$35', '$FF02'), { machine, tv }, 2)).toEqual([cycles, cycles]);
});

test('HS comes every 57 cycles, but a Dragon 64 misses it while the field is padded', () => {
  const gaps = (machine) => new Set(cyclesBetweenWakings(SYNC_LOOP('$35', '$FF00'), { machine }, 312));
  expect(gaps('dragon32')).toEqual(new Set([57]));
  expect(gaps('dragon64')).toEqual(new Set([57, 26 * 57]));
});

test('code after SYNC resumes 4 cycles after HS falls', () => {
  expect(new TestMachine(SYNC_LOOP('$35', '$FF00')).runTo('woke').runTo('woke').machine.beam.cycle).toBe(4);
});

test.each([
  ['dragon32', 57],
  ['coco2', 32],
])('FS is low on a %s for %i lines', (machine, lines) => {
  const dragon = new TestMachine(
    ` orcc #$50
      sync
fell  lda #$37
      sta $FF03
      lda $FF02
      sync
rose  rts`,
    { machine },
  ).runTo('fell');
  const fell = dragon.machine.cycles;
  expect(dragon.runTo('rose').machine.cycles - fell).toBe(lines * 57);
  expect(dragon.machine.beam.line).toBe(0);
});

test('an interrupt enabled by the last cycle of an instruction waits for one more instruction', () => {
  const dragon = new TestMachine(`
        ldx #handler
        stx $010D
        ldx #0
        lda #$35
        sta $FF01       ; the flag from HS is set already
        leax 1,x
        leax 1,x
handler nop`);
  expect(dragon.runTo('handler').cpu.x).toBe(1);
});

test('the fast rate gives twice the cycles in a frame', () => {
  const [cycles] = cyclesBetweenWakings(` sta $FFD9\n${SYNC_LOOP('$35', '$FF02')}`, {}, 1);
  expect(cycles).toBe(2 * 17_784);
});

test('after CWAI the handler starts 7 cycles after HS falls', () => {
  const dragon = new TestMachine(`
        orcc #$50
        ldd #$3534
        sta $FF01
        stb $FF03
        lda $FF00
        sync
        lda $FF00
        cwai #$EF`);
  expect(dragon.runTo(0x010c).machine.beam.cycle).toBe(7);
});
