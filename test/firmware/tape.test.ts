import { describe, expect, test } from 'vitest';
import { saveTape } from '../../src/project/media/tapes';
import { TestMachine } from '../support/test-machine';

const ENTRIES = {
  dragon32: { OFF: 0x8018, PUT: 0x801e, GET: 0x8024, BIT: 0x8027 },
  dragon64: { OFF: 0xbddc, PUT: 0xbe12, GET: 0xbdad, BIT: 0xbda5 },
  coco2: { OFF: 0xa7eb, PUT: 0xa82a, GET: 0xa749, BIT: 0xa755 },
};
const DATA = Array.from({ length: 255 }, (_, index) => (index * 37 + 255) & 0xff);

function block(type, data, error = 0) {
  const sum = data.reduce((total, byte) => total + byte, type + data.length + error);
  return [0x55, 0x3c, type, data.length, ...data, sum & 0xff, 0x55];
}

describe.each(Object.keys(ENTRIES))('%s', (machine) => {
  const defines = ENTRIES[machine];
  const record = (source, tapeOut) => {
    const dragon = new TestMachine(source, { machine, defines, tapeOut }).runToReturn();
    let file;
    saveTape(dragon.launch, (_, bytes) => (file = bytes));
    return file;
  };
  const play = (source, file) =>
    new TestMachine(
      source,
      { machine, defines, tape: 'in' },
      { '/project/in': Uint8Array.from(file) },
    ).runToReturn();
  const WRITE = ` ldd #$01FF\n std $7C\n ldx #data\n stx $7E\n jsr [$A00C]\n jsr [$A008]
 ldd #$FF00\n std $7C\n jsr [$A008]\n jmp OFF\ndata fcb ${DATA.join()}`;
  const read = (to) => ` ldx #${to}\n stx $7E\n jsr [$A004]\n ldy #1\n ldu #2\n jsr [$A006]\n`;

  test('writes a leader and standard blocks', () => {
    const file = [...record(WRITE, 'out.cas')];
    const blocks = [...block(1, DATA), ...block(0xff, [])];
    expect(file.slice(-blocks.length)).toEqual(blocks);
    expect(file.length - blocks.length).toBe(machine === 'dragon64' ? 256 : 128);
  });

  test.each(['out.cas', 'out.wav'])('reads back what it wrote to %s', (name) => {
    const dragon = play(`${read(0x5000)} stx $6000\n jsr [$A006]\n rts`, record(WRITE, name));
    expect(dragon.bytes(0x5000, 255)).toEqual(DATA);
    expect([dragon.word(0x6000), dragon.word(0x7c), ...dragon.bytes(0x81, 1)]).toEqual([0x50ff, 0xff00, 0]);
    const { a, y, u, cc } = dragon.cpu;
    expect([a, y, u, cc & 0x54]).toEqual([0, 1, 2, 0x54]);
  });

  test('loads a file: its name, a pause, then its data', () => {
    const name = block(0, [...new TextEncoder().encode('GAME    '), 2, 0, 0, 0x50, 0, 0x50, 0]);
    const file = [0x55, ...name, 0x55, ...block(1, [7, 8, 9])];
    const dragon = play(`${read(0x1da)} jsr OFF\n${read(0x5000)} jmp OFF`, file);
    expect([...dragon.bytes(0x1da, 2), ...dragon.bytes(0x5000, 3)]).toEqual([0x47, 0x41, 7, 8, 9]);
    expect([dragon.machine.peripherals.tape.running, dragon.cpu.cc & 0x50]).toEqual([false, 0]);
  });

  test.each([
    ['a bad checksum', 0x5000, 1, 1],
    ['memory that does not keep a byte', 0xbf00, 0, 2],
  ])('reports %s', (_, to, error, status) => {
    const dragon = play(`${read(to)} rts`, block(1, [7, 8, 9], error));
    expect([dragon.cpu.a, ...dragon.bytes(0x81, 1), dragon.cpu.cc & 4]).toEqual([status, status, 0]);
  });

  test('moves single bytes and bits', () => {
    const file = record(' jsr [$A00C]\n lda #$3C\n jsr PUT\n lda #$C7\n jsr PUT\n jmp OFF', 'out.wav');
    expect(play(' jsr [$A004]\nsync jsr BIT\n rora\n cmpa #$3C\n bne sync\n jmp GET', file).cpu.a).toBe(0xc7);
  });

  test('output to the tape device goes out a block at a time', () => {
    const source = ' dec $6F\n lda #7\n ldb #255\nnext jsr [$A002]\n decb\n bne next\n rts';
    expect([...record(source, 'out.cas')].slice(-261)).toEqual(block(1, Array(255).fill(7)));
  });
});
