import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeInstruction, FLAG_NAMES } from '../../src/isa/descriptions';
import { disassemble } from '../../src/isa/disassemble';
import { instructions, mnemonics } from '../../src/isa/instructions';
import { ORIGIN, rig } from '../chips/mc6809/rig';

const byte = fc.oneof(
  fc.constantFrom(0, 0, 1, 0x7f, 0x80, 0xff),
  fc.nat(255).map((value) => (value * 73) & 255),
);
const STATES = fc.sample(fc.array(byte, { minLength: 5, maxLength: 5 }), { seed: 6809, numRuns: 1500 });
const POSTBYTES = { indexed: [0x84], registerPair: [0x89, 0x12, 0x8a, 0xa8], registerList: [0x06, 0x01] };
const MASKS = { orcc: [0x50, 0xff], andcc: [0xae, 0], cwai: [0xef, 0] };
const { cpu, memory, step } = rig('');
const fresh = cpu.save();

/** What the CPU was seen to do to each flag, in the descriptions' notation. */
function observe(opcode, mode, postbyte) {
  const seen = [...FLAG_NAMES].map(() => ({ changed: false, values: new Set() }));
  STATES.forEach(([a, b, high, low, other], index) => {
    const cc = (index * 37) & 255;
    const word = (a << 8) | b;
    const pointer = mode === 'indexed' && opcode > 0x33 ? 0x4000 : word;
    // Indexing is by X, or for X's own instructions by Y, so that the register under test is free.
    const byY = mode === 'indexed' && [0xac, 0xaf].includes(opcode);
    const registers = { x: byY ? word : pointer, y: byY ? pointer : word, u: word, s: word };
    cpu.restore({ ...fresh, ...registers, a, b, cc, dp: 0x40 });
    memory.set([high, low], 0x4000);
    memory[word] = word === 0x4000 ? high : other;
    const operand =
      postbyte === undefined
        ? ({ direct: [0], extended: [0x40, 0] }[mode] ?? [high, low])
        : [postbyte + (byY ? 0x20 : 0)];
    memory.set([...(opcode > 0xff ? [opcode >> 8] : []), opcode & 255, ...operand], ORIGIN);
    step();
    seen.forEach((flag, position) => {
      const mask = 0x80 >> position;
      flag.changed ||= ((cc ^ cpu.cc) & mask) !== 0;
      flag.values.add(cpu.cc & mask ? '1' : '0');
    });
  });
  return seen.map(({ changed, values }) => (!changed ? '-' : values.size > 1 ? '*' : [...values][0]));
}

test('every mnemonic is described', () => {
  expect([...mnemonics.keys()].filter((mnemonic) => !describeInstruction(mnemonic))).toEqual([]);
});

test('the flags described are those that the CPU changes, in every mode', () => {
  for (const { mnemonic, opcode, mode } of instructions.filter(({ undocumented }) => !undocumented)) {
    for (const postbyte of MASKS[mnemonic] ?? POSTBYTES[mode] ?? [undefined]) {
      const seen = observe(opcode, mode, postbyte);
      const operand = postbyte === undefined ? '' : disassemble((at) => memory[at], ORIGIN).operand;
      const { flags } = describeInstruction(mnemonic, operand);
      const defined = seen.map((effect, position) => (flags[position] === '?' ? '?' : effect)).join('');
      expect.soft(flags, `${mnemonic} ${mode} ${operand}`).toBe(defined);
    }
  }
});
