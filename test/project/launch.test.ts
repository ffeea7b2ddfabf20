import { expect, test } from 'vitest';
import { builtInFirmware } from '../../src/project/firmware';
import { launchSource, TestMachine } from '../support/test-machine';

test('the program starts at the address given by END', () => {
  expect(launchSource(' fcb 1,2\nstart rts\n end start').machine.cpu.pc).toBe(0x4002);
});

test('the stack moves below a program that would lie on it', () => {
  const dragon = new TestMachine(' org $7E00\n bsr sub\n rts\nsub rts\ntable fill 7,$180').runToReturn();
  expect(dragon.cpu.s).toBe(0x7e00);
  expect(new Set(dragon.bytes('table', 0x180))).toEqual(new Set([7]));
});

test('a program that does not fit, or is empty, is refused', () => {
  expect(() => launchSource(' org $7FFF\n fdb 1')).toThrow(/\$8000.*Dragon 32/);
  expect(() => launchSource('')).toThrow(/no bytes/);
});

test('a call into BASIC is a fault that names the caller and the cure', () => {
  expect(new TestMachine(' nop\n jsr $B051').runToEnding()).toMatchObject({
    kind: 'fault',
    address: 0x4001,
    message: expect.stringMatching(/\$B051.*real ROM.*--rom/),
  });
});

test('the same address is no fault once RAM is there', () => {
  const source = ' orcc #$50\n sta $FFDF\n lda #$39\n sta $B051\n jsr $B051\n sta $FFDE\n rts';
  expect(new TestMachine(source, { machine: 'coco2' }).runToEnding().kind).toBe('returned');
});

test('a halted CPU is a fault', () => {
  expect(new TestMachine(' nop\n fcb $14').runToEnding()).toMatchObject({ kind: 'fault', address: 0x4001 });
});

test("the user's ROM is booted before the program is called", () => {
  const files = { '/project/my.rom': builtInFirmware('dragon').rom };
  const dragon = new TestMachine(" lda #'A\n jmp [$A002]", { rom: 'my.rom' }, files).runToReturn();
  expect(dragon.text()).toBe('A');
});

test('a missing or wrong-sized ROM is named', () => {
  expect(() => launchSource(' rts', { rom: 'my.rom' })).toThrow('/project/my.rom');
  expect(() => launchSource(' rts', { rom: 'my.rom' }, { '/project/my.rom': new Uint8Array(5) })).toThrow(
    /my\.rom has 5 bytes/,
  );
});
