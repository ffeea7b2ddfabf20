import { describe, expect, test } from 'vitest';
import { TestMachine } from '../support/test-machine';

const ENTRIES = {
  dragon32: { CLS: 0xba77, TEXT: 0x90e5, NUMBER: 0x957a, NEWLINE: 0x90a1, WAIT: 0x852b, PROMPT: 0x8371 },
  coco2: { CLS: 0xa928, TEXT: 0xb99c, NUMBER: 0xbdcc, NEWLINE: 0xb958, WAIT: 0xadfb, PROMPT: 0xac73 },
};

describe.each(['dragon32', 'coco2'])('%s', (machine) => {
  const boot = (source) => new TestMachine(source, { machine, defines: ENTRIES[machine] });
  const READ_LINE = ' ldu #line\nnext jsr WAIT\n sta ,u+\n cmpa #13\n bne next\n rts\nline rmb 99';
  const readKeys = (dragon, count) => String.fromCharCode(...dragon.runToReturn().bytes('line', count));

  test('leaves the chips, the variables and the screen as BASIC would', () => {
    const dragon = boot(' rts');
    expect([0xff01, 0xff03, 0xff21, 0xff23].map((at) => dragon.machine.peek(at) & 0x3f)).toEqual([
      0x34, 0x35, 0x34, 0x37,
    ]);
    expect([0x19, 0x74, 0x88, 0xba].map((at) => dragon.word(at))).toEqual([0x1e01, 0x7ffe, 0x400, 0x600]);
    expect([0x10c, 0x10f, 0x15e, 0x1a6].map((at) => dragon.machine.peek(at))).toEqual([
      0x7e, 0x7e, 0x39, 0x39,
    ]);
    expect(new Set(dragon.bytes(0x400, 512))).toEqual(new Set([0x60]));
    expect([dragon.cpu.s, dragon.cpu.dp, dragon.cpu.cc & 0x50]).toEqual([0x7f34, 0, 0]);
  });

  test('counts frames whatever DP is', () => {
    const dragon = boot(' lda #$40\n tfr a,dp\nidle bra idle');
    const before = dragon.word(0x112);
    expect(dragon.runFrames(11).word(0x112) - before).toBe(10);
  });

  test('reads every character that can be typed', () => {
    const text = '@ABCDEFGHIJKLMNOPQRSTUVWXYZ 0123456789:;,-./!"#$%&\'()*+<=>?^_[]\\';
    expect(readKeys(boot(READ_LINE).type(`${text}\n`), text.length)).toBe(text);
  });

  test('SHIFT and 0 toggles the capitals lock', () => {
    const dragon = boot(READ_LINE).hold('SHIFT', '0').hold('A').hold('SHIFT', 'B').hold('LEFT').hold('ENTER');
    expect(readKeys(dragon, 3)).toBe('aB\b');
  });

  test('reports keys pressed together one by one, and a fire button as none', () => {
    const dragon = boot(READ_LINE).hold('H', 'X', 'T').hold('ENTER');
    dragon.machine.input({ kind: 'joystick', side: 'right', x: 0, y: 0, fire: true });
    expect(readKeys(dragon, 4)).toBe('HXT\r');
  });

  test('prints, rubs out and scrolls', () => {
    const lines = Array.from({ length: 17 }, (_, n) => ` ldd #${n * 4000}\n jsr NUMBER\n jsr NEWLINE`).join(
      '\n',
    );
    const dragon = boot(`${lines}\n ldx #text-1\n jsr TEXT\n rts\ntext fcc /Ab!?/\n fcb 8,7,0`).runToReturn();
    const rows = dragon.text().split('\n');
    expect([rows[0], rows[14], rows[15]]).toEqual(['8000', '64000', 'AB!']);
    expect(dragon.bytes(0x5e0, 4)).toEqual([0x41, 0x02, 0x61, 0x60]);
  });

  test('printing text again goes on to the next', () => {
    const dragon = boot(' ldx #text-1\n jsr TEXT\n jmp TEXT\ntext fcn /ONE/\n fcn /TWO/');
    expect(dragon.runToReturn().text()).toBe('ONETWO');
  });

  test('prints zero, and keeps the registers', () => {
    const dragon = boot(
      ' ldd #0\n jsr NUMBER\n ldd #$4142\n ldx #1\n ldy #2\n ldu #3\n jsr [$A002]\n rts',
    ).runToReturn();
    const { d, x, y, u } = dragon.cpu;
    expect([dragon.text(), d, x, y, u]).toEqual(['0A', 0x4142, 1, 2, 3]);
  });

  test('reads every position of the joysticks', () => {
    for (let x = 0; x < 64; x += 7) {
      const dragon = boot(' jmp [$A00A]');
      dragon.machine.input({ kind: 'joystick', side: 'right', x, y: 63 - x, fire: false });
      dragon.machine.input({ kind: 'joystick', side: 'left', x: x ^ 1, y: x >> 1, fire: false });
      expect(dragon.runToReturn().bytes(0x15a, 4)).toEqual([x, 63 - x, x ^ 1, x >> 1]);
    }
  });

  test('a jump to the prompt is a return', () => {
    expect(boot(' pshs d\n jmp PROMPT').runToEnding().kind).toBe('returned');
  });

  test('a warm reset goes through the vector and keeps memory; a cold one does not', () => {
    const dragon = boot(
      ' ldx #warm\n stx $72\nidle bra idle\nwarm nop\n inc count\n bra idle\ncount fcb 0',
    ).runTo('idle');
    dragon.machine.input({ kind: 'reset', cold: false });
    expect(dragon.runFrames(5).bytes('count', 1)).toEqual([1]);
    dragon.machine.input({ kind: 'reset', cold: true });
    expect(dragon.runFrames(5).bytes('count', 1)).toEqual([0]);
  });
});
