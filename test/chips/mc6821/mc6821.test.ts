import { expect, test } from 'vitest';
import { Mc6821 } from '../../../src/chips/mc6821/mc6821';

const [DATA_A, CONTROL_A, DATA_B, CONTROL_B] = [0, 1, 2, 3];

function rig(inputs = 0xff) {
  const c2 = { a: [], b: [] };
  const wiring = (side) => ({ inputs: () => inputs, changed: () => c2[side].push(pia[side].c2) });
  const pia = new Mc6821(wiring('a'), wiring('b'));
  return { pia, c2 };
}

test('control bit 2 chooses between direction and data', () => {
  const { pia } = rig();
  pia.write(DATA_B, 0x0f);
  pia.write(CONTROL_B, 0x04);
  pia.write(DATA_B, 0x35);
  expect(pia.read(DATA_B)).toBe(0xf5);
  pia.write(CONTROL_B, 0);
  expect(pia.read(DATA_B)).toBe(0x0f);
});

test('a load pulls an output of port A low, but not what port B reads back', () => {
  const { pia } = rig(0x00);
  for (const [data, control] of [
    [DATA_A, CONTROL_A],
    [DATA_B, CONTROL_B],
  ]) {
    pia.write(data, 0xff);
    pia.write(control, 0x04);
    pia.write(data, 0xaa);
  }
  expect([pia.read(DATA_A), pia.read(DATA_B)]).toEqual([0x00, 0xaa]);
});

test('only the chosen edge sets the flag, and enabling it later interrupts at once', () => {
  const { pia } = rig();
  pia.write(CONTROL_A, 0x06);
  pia.a.setC1(false);
  expect(pia.read(CONTROL_A)).toBe(0x06);
  pia.a.setC1(true);
  expect([pia.read(CONTROL_A), pia.request()]).toEqual([0x86, 0]);
  pia.write(CONTROL_A, 0x07);
  expect(pia.request()).toBe(1);
});

test('a read of the data clears the flag; a peek, a write and a read of the direction do not', () => {
  const { pia } = rig();
  pia.write(CONTROL_B, 0x01);
  pia.b.setC1(false);
  pia.read(DATA_B);
  pia.write(CONTROL_B, 0x05);
  pia.peek(DATA_B);
  pia.write(DATA_B, 0);
  expect(pia.request()).toBe(1);
  pia.read(DATA_B);
  expect([pia.request(), pia.read(CONTROL_B)]).toEqual([0, 0x05]);
});

test('CA2 handshakes on a read until CA1 answers, and CB2 pulses on a write', () => {
  const { pia, c2 } = rig();
  pia.write(CONTROL_A, 0x24);
  pia.read(DATA_A);
  expect(c2.a).toEqual([true, false]);
  pia.a.setC1(false);
  expect(c2.a).toEqual([true, false, true]);

  pia.write(CONTROL_B, 0x2c);
  pia.read(DATA_B);
  pia.write(DATA_B, 1);
  expect(c2.b).toEqual([true, true, false, true]);
});
