import { expect, test } from 'vitest';
import { Mc6809 } from '../../src/chips/mc6809/mc6809';
import { disassemble } from '../../src/isa/disassemble';
import { instructions } from '../../src/isa/instructions';
import { writes } from '../../src/isa/registers-written';

const REGISTERS = ['a', 'b', 'd', 'x', 'y', 'u', 's', 'dp', 'pc'];
const decode = (bytes) => disassemble((address) => bytes[address] ?? 0, 0);

test.each([
  ['lda ,x+', [0xa6, 0x80], 'a d x'],
  ['std [,--y]', [0xed, 0xb3], 'y'],
  ['leax -1,u', [0x30, 0x5f], 'x'],
  ['cmpx ,s', [0xac, 0xe4], ''],
  ['tfr a,dp', [0x1f, 0x8b], 'dp'],
  ['exg d,u', [0x1e, 0x03], 'a b d u'],
  ['pshs x', [0x34, 0x10], 's'],
  ['puls b,pc', [0x35, 0x84], 'b d s pc'],
])('%s writes what it should and no more', (text, bytes, expected) => {
  expect(decode(bytes).text).toBe(text);
  expect(REGISTERS.filter((name) => writes(decode(bytes), name) !== 'never').join(' ')).toBe(expected);
});

test('no instruction changes a register that it is said never to write', () => {
  let bytes = [];
  const read = (address) => bytes[address] ?? (address * 37 + 11) & 0xff;
  const cpu = new Mc6809({ read, fetch: read, readAndDrop() {}, write() {}, idle() {} });
  const start = { ...cpu.save(), a: 0x9c, b: 0x35, x: 0x1234, y: 0x2345, u: 0x3456, s: 0x4567, dp: 9, pc: 0 };
  const missed = new Set();
  for (const { opcode } of instructions) {
    for (let postbyte = 0; postbyte < 0x100; postbyte++) {
      bytes = [...(opcode > 0xff ? [opcode >> 8] : []), opcode & 0xff, postbyte, 1, 2];
      const decoded = decode(bytes);
      cpu.restore({ ...start, cc: postbyte });
      const before = { ...cpu.save(), d: cpu.d, pc: decoded.length };
      cpu.execute();
      for (const name of [...REGISTERS, 'cc'])
        if (cpu[name] !== before[name] && writes(decoded, name) === 'never')
          missed.add(`${decoded.text}: ${name}`);
    }
  }
  expect([...missed]).toEqual([]);
});
