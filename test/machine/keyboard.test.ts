import { expect, test } from 'vitest';
import { TestMachine } from '../support/test-machine';

/** Leaves in `rows` what each column reads. */
const SCAN = `
        ldx #rows
        ldb #$FE
column  stb $FF02
        lda $FF00
        coma
        anda #$7F
        sta ,x+
        orcc #1
        rolb
        bcs column
        rts
rows    rmb 8`;

const scan = (machine, ...keys) =>
  new TestMachine(SCAN, { machine })
    .hold(...keys)
    .runToReturn()
    .bytes('rows', 8);

test('several keys show at once, on the rows of each family', () => {
  expect(scan('dragon32', 'A', '7', 'SHIFT', 'UP')).toEqual([0, 0x04, 0, 0x20, 0, 0, 0, 0x41]);
  expect(scan('coco2', 'A', '7', 'SHIFT', 'UP')).toEqual([0, 0x01, 0, 0x08, 0, 0, 0, 0x50]);
});

test('three corners of a rectangle ghost the fourth', () => {
  expect(scan('coco2', 'A', 'B', 'I')).toEqual([0, 3, 3, 0, 0, 0, 0, 0]);
});

test('the matrix can be scanned from the rows', () => {
  const dragon = new TestMachine(`
        orcc #$50
        clr $FF03
        clr $FF02       ; columns in
        clr $FF01
        ldd #$7F04
        sta $FF00       ; rows out
        stb $FF01
        stb $FF03
        lda #$FB
        sta $FF00
        lda $FF02
        rts`);
  expect(dragon.hold('C', '5').runToReturn().cpu.a).toBe(0xf7);
});

const SLOW_READER = `
        ldu #keys
next    ldb #20
wait    sync
        decb
        bne wait
        jsr [$A000]
        beq next
        sta ,u+
        cmpa #13
        bne next
        rts
keys    rmb 8`;

test('taps quicker than the program reads are all seen, in order', () => {
  const dragon = new TestMachine(SLOW_READER);
  for (const key of ['Q', 'Q', 'W', 'ENTER']) dragon.hold(key).hold();
  expect(dragon.runToReturn().bytes('keys', 4)).toEqual([0x51, 0x51, 0x57, 13]);
});

test('typed text waits for a program that is not reading yet', () => {
  const dragon = new TestMachine(` ldb #200\nbusy sync\n decb\n bne busy\n${SLOW_READER}`).type('a*\r\n');
  expect(dragon.runToReturn().bytes('keys', 3)).toEqual([0x41, 0x2a, 13]);
});

test('a key in a column that the program never reads does not hold up those behind it', () => {
  const dragon = new TestMachine(' lda #$FE\n sta $FF02\nwait lda $FF00\n bita #$40\n bne wait\n rts');
  dragon.hold('A').hold().hold('ENTER').runToReturn();
  expect(dragon.machine.frames - dragon.launch.start.frames).toBeLessThan(25);
});
