import { describe, expect, test } from 'vitest';
import { builtInFirmware } from '../../src/project/firmware';
import { folderWith } from '../support/command-line';
import { launchSource, TestMachine } from '../support/test-machine';

const dragonRom = builtInFirmware('dragon').rom;

describe("the user's ROMs", () => {
  test("a CoCo's halves go together in either order", () => {
    const rom = builtInFirmware('coco').rom.slice();
    rom.set(Buffer.from('EX'));
    const files = { '/project/ext.rom': rom.subarray(0, 0x2000), '/project/bas.rom': rom.subarray(0x2000) };
    for (const halves of [
      ['ext.rom', 'bas.rom'],
      ['bas.rom', 'ext.rom'],
    ]) {
      expect(
        new TestMachine(" lda #'A\n jmp [$A002]", { machine: 'coco2', rom: halves }, files)
          .runToReturn()
          .text(),
      ).toBe('A');
    }
  });

  test("PB2 switches between a Dragon 64's pair", () => {
    const source = `
        orcc #$50
        ldx #$FF22
        ldy $8000
        clr 1,x
        ldd #$FC34
        std ,x
        ldu $8000
        lda #4
        sta ,x
        ldx $8000
        rts`;
    const files = { '/project/a.rom': dragonRom, '/project/b.rom': new Uint8Array(0x4000).fill(0x64) };
    const { cpu } = new TestMachine(
      source,
      { machine: 'dragon64', rom: ['a.rom', 'b.rom'] },
      files,
    ).runToReturn();
    expect([cpu.y, cpu.u, cpu.x]).toEqual([0x7ebb, 0x6464, 0x7ebb]);
  });

  test('those set for each machine are used unless the program chooses', () => {
    const launch = (settings) =>
      launchSource(' rts', { roms: { dragon32: 'a.rom' }, ...settings }, { '/project/a.rom': dragonRom });
    expect(
      [{}, { machine: 'coco2' }, { rom: 'builtin' }].map(
        (settings) => 'rom' in (launch(settings).firmware ?? {}),
      ),
    ).toEqual([false, true, true]);
  });

  test('the wrong one of two is named', () => {
    const files = { '/project/a.rom': new Uint8Array(0x2000), '/project/b.rom': new Uint8Array(0x2001) };
    expect(() => launchSource(' rts', { machine: 'coco2', rom: ['a.rom', 'b.rom'] }, files)).toThrow(
      /b\.rom has 8193 bytes, but a CoCo 2 takes/,
    );
  });
});

describe.each(['dragon32', 'coco2'])('cartridges on a %s', (machine) => {
  const BODY = " lda #'C\n sta $0400\n clr $C000\nidle bra idle";

  test('a source at $C000 starts through FIRQ, as ROM', () => {
    const dragon = new TestMachine(` org $C000\n${BODY}`, { machine });
    expect([dragon.cpu.pc, dragon.cpu.cc & 0x50]).toEqual([0xc000, 0x50]);
    expect([dragon.runFrames(2).text(), dragon.machine.peek(0xc000)]).toEqual(['C', 0x86]);
  });

  test('one marked DK is entered after the mark', () => {
    expect(new TestMachine(` org $C000\n fcc /DK/\n${BODY}`, { machine }).cpu.pc).toBe(0xc002);
  });

  test('a reset starts it again', () => {
    const dragon = new TestMachine(` org $C000\n${BODY}`, { machine }).runFrames(2);
    dragon.machine.input({ kind: 'reset', cold: false });
    expect(dragon.runTo(0xc000).text()).toBe('');
  });

  test('an image runs with no program', () => {
    const { wyvern } = folderWith({ 'a.rom': Buffer.from('8643b7040020fe', 'hex') });
    expect(
      wyvern('run', '--machine', machine, '--cartridge', 'a.rom', '--frames', '10', '--text').stdout.trim(),
    ).toBe('C');
  });
});
