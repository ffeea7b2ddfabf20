import { expect, test } from 'vitest';
import { TestMachine } from '../support/test-machine';

const STORE_UNDER_ROM = `
        orcc #$50
        lda #$5A
        sta $C123
        sta $8000
        ldb $8000
        sta $FFDF
        sta $9000
        lda $9000
        ldx $FFFE
done    nop`;

test('the 64K map puts RAM over the ROM but keeps the vectors', () => {
  const { cpu, machine } = new TestMachine(STORE_UNDER_ROM, { machine: 'dragon64' }).runTo('done');
  expect([cpu.b, cpu.a, cpu.x]).toEqual([0x7e, 0x5a, 0xb3b4]);
  expect([machine.peek(0x8000), machine.peek(0xc123), machine.peek(0x1000)]).toEqual([0, 0, 0]);
});

test("a Dragon 32's RAM appears twice in the 64K map", () => {
  expect(new TestMachine(STORE_UNDER_ROM).runTo('done').machine.peek(0x1000)).toBe(0x5a);
});

test('a read of nothing gives the last byte that was on the bus', () => {
  const { cpu } = new TestMachine(' ldx #$C000\n ldb ,x\ndone mul').runTo('done');
  expect(cpu.b).toBe(0x3d);
});

test('the PIAs repeat, except where a Dragon 64 has its serial port', () => {
  const mirrors = (machine) =>
    [0xff03, 0xff07, 0xff1b, 0xff3f].map((at) => new TestMachine(' rts', { machine }).machine.peek(at));
  expect(mirrors('dragon32')).toEqual([0x35, 0x35, 0x35, 0x37]);
  expect(mirrors('dragon64')).toEqual([0x35, 0x00, 0x35, 0x37]);
});
