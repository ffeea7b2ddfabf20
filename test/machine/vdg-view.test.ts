import { expect, test } from 'vitest';
import { vdgView } from '../../src/machine/views/vdg-view';
import { VideoRig } from '../support/video-rig';

const rig = new VideoRig();

function described({ machine }) {
  return Object.fromEntries(vdgView(machine).registers.map(({ name, meaning }) => [name, meaning]));
}

// prettier-ignore
test.each([
  [0, 0x00, 'text, 32×16', 'to $07FF, 32 bytes a line'],
  [0, 0x10, 'semigraphics 6, 64×48, 2 colours', 'to $07FF, 32 bytes a line'],
  [2, 0x00, 'semigraphics 8, 64×64, 8 colours, SAM mode 2', 'to $0DFF, 32 bytes a line'],
  [4, 0x00, 'semigraphics 12, 64×96, 8 colours, SAM mode 4', 'to $11FF, 32 bytes a line'],
  [6, 0x00, 'semigraphics 24, 64×192, 8 colours, SAM mode 6', 'to $1DFF, 32 bytes a line'],
  [2, 0x10, 'semigraphics 6, 64×96, 2 colours, SAM mode 2', 'to $0DFF, 32 bytes a line'],
  [5, 0x00, 'sliced text, 32×192, SAM mode 5', 'to $29EF, 32 bytes a line, rows 48 apart'],
  [0, 0x80, 'graphics, 64×16, 4 colours, class 0 wide', 'to $07EF, 16 bytes a line, rows 32 apart'],
  [1, 0x80, 'CG1, 64×64, 4 colours, class 1 wide', 'to $09FF, 16 bytes a line'],
  [1, 0x90, 'RG1, 128×64, 2 colours, class 1 wide', 'to $09FF, 16 bytes a line'],
  [2, 0x90, 'graphics, 128×64, 2 colours, class 2 wide', 'to $0DEF, 16 bytes a line, rows 32 apart'],
  [3, 0xb0, 'PMODE 0, 128×96, 2 colours, class 3 wide', 'to $0BFF, 16 bytes a line'],
  [4, 0xb0, 'graphics, 128×96, 2 colours, class 4 wide', 'to $11EF, 16 bytes a line, rows 32 apart'],
  [5, 0xd0, 'PMODE 2, 128×192, 2 colours, class 5 wide', 'to $11FF, 16 bytes a line'],
  [7, 0xd0, 'PMODE 2, 128×192, 2 colours, class 7 wide', 'to $11FF, 16 bytes a line'],
  [6, 0x80, 'graphics, 64×192, 4 colours, class 6 wide', 'to $1DEF, 16 bytes a line, rows 32 apart'],
  [0, 0xf0, 'graphics, 256×16, 2 colours, class 0 narrow', 'to $07FF, 32 bytes a line'],
  [1, 0xe0, 'graphics, 128×192, 4 colours, class 1 narrow', 'to $11FF, 32 bytes a line, rows 16 apart, some shown twice'],
  [2, 0xa0, 'CG2, 128×64, 4 colours, class 2 narrow', 'to $0DFF, 32 bytes a line'],
  [3, 0xe0, 'graphics, 128×192, 4 colours, class 3 narrow', 'to $17FF, 32 bytes a line, rows 16 then 32 apart, some shown twice'],
  [4, 0xc0, 'PMODE 1, 128×96, 4 colours, class 4 narrow', 'to $11FF, 32 bytes a line'],
  [5, 0xf0, 'graphics, 256×192, 2 colours, class 5 narrow', 'to $29EF, 32 bytes a line, rows 48 apart'],
  [6, 0xe0, 'PMODE 3, 128×192, 4 colours, class 6 narrow', 'to $1DFF, 32 bytes a line'],
  [6, 0xf8, 'PMODE 4, 256×192, 2 colours, class 6 narrow', 'to $1DFF, 32 bytes a line'],
])('SAM mode %i with %i in the VDG is %s', (v, vdg, Mode, Memory) => {
  expect(described(rig.set(v, vdg))).toMatchObject({ Mode, Memory });
});

test('in every mode, the memory range ends at the last byte that shows', () => {
  for (let v = 0; v < 8; v++) {
    for (let vdg = 0; vdg < 0x100; vdg += 0x10) {
      const last = parseInt(described(rig.set(v, vdg)).Memory.slice(4), 16);
      const drawn = (marked) => Buffer.from(rig.draw((address) => (marked(address) ? 0xff : 0x80)).pixels);
      const plain = drawn(() => false);
      const changes = (marked) => !drawn(marked).equals(plain);
      expect([changes((address) => address === last), changes((address) => address > last)]).toEqual([
        true,
        false,
      ]);
    }
  }
});

test('mode 7 read as DMA is no PMODE', () => {
  expect(described(new VideoRig({ samMode7: 'dma' }).set(7, 0xd0))).toMatchObject({
    Mode: 'graphics, 128×192, 2 colours, class 7 wide',
    Memory: 'to $1679, 16 bytes a line, rows 22 apart',
  });
});

test('a screen that wraps says so', () => {
  expect(described(rig.set(6, 0xf0, 0xfe00)).Memory).toBe('to $15FF by way of $FFFF, 32 bytes a line');
});
