import { expect, test } from 'vitest';
import { builtInFirmware } from '../../src/project/firmware';
import { TestMachine } from '../support/test-machine';

const ending = (source, settings) => new TestMachine(source, settings).runToEnding();
const fault = (address, message) => ({ kind: 'fault', address, message: expect.stringMatching(message) });

test("a call that falls on one of the firmware's routines needs a real ROM", () => {
  const { symbols } = builtInFirmware('dragon').assembly;
  for (const name of ['poll_keyboard', 'returned', 'to_sound_off']) {
    const { value } = symbols.find((symbol) => symbol.name === name);
    expect(ending(` nop\n jsr ${value}`)).toEqual(fault(0x4001, /real ROM/));
  }
});

test('the caller is named even when an interrupt comes straight after the call', () => {
  // The interrupt is held back until the jump has been made.
  const dragon = new TestMachine(' orcc #$10\n sync\ncall jsr $9800').runTo('call');
  dragon.machine.step();
  dragon.cpu.cc &= ~0x10;
  expect(dragon.runToEnding()).toEqual(fault(dragon.address('call'), /\$9800.*real ROM/));
});

test("the program's own interrupt handler may return into the firmware", () => {
  const source = ` ldx #irq\n stx $10D\nbusy jsr [$A000]\n ldb count\n cmpb #9\n blo busy\n rts
irq lda $FF02\n inc count\n rti\ncount fcb 0`;
  expect(ending(source).kind).toBe('returned');
});

test('a BASIC routine is named, and so is the machine that has such an entry', () => {
  expect(ending(' jsr $A9AF')).toEqual(fault(0x4000, /BASIC's PMODE/));
  expect(ending(' jsr $BF1F', { machine: 'coco2' })).toEqual(fault(0x4000, /BASIC's RND/));
  expect(ending(' jsr $A928')).toEqual(fault(0x4000, /"machine" to coco2/));
});

test('a call to a cartridge that is not there is a fault', () => {
  expect(ending(' jsr $D66C')).toEqual(fault(0x4000, /cartridge space/));
});

test('an interrupt with no handler is explained', () => {
  expect(ending(' nop\n swi2')).toEqual(fault(0x4001, /SWI2 has no handler.*\$0103/));
  expect(ending(' clr $10C\n clr $10D\nidle bra idle')).toEqual(fault(0x4006, /^IRQ has no handler/));
});
