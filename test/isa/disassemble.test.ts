import { expect, test } from 'vitest';
import { disassemble } from '../../src/isa/disassemble';
import { instructions, opcodes } from '../../src/isa/instructions';
import { assembleText, bytesOf, hex } from '../assembler/assemble-text';

const decode = (bytes, label = undefined) =>
  disassemble((address) => bytes[address - 0x4000] ?? 0, 0x4000, label);

test('no opcode is in the table twice', () => expect(opcodes.size).toBe(instructions.length));

test.each([
  ['3d', 'mul', 11],
  ['10ce1234', 'lds #$1234', 4],
  ['0c80', 'inc <$80', 6],
  ['b60080', 'lda >$0080', 5],
  ['a63f', 'lda -1,y', 5],
  ['ecd1', 'ldd [,u++]', 11],
  ['ad9fa000', 'jsr [$A000]', 12],
  ['308cfd', 'leax <$4000,pcr', 5],
  ['1026fffc', 'lbne $4000', 5],
  ['3596', 'puls a,b,x,pc', 11],
  ['1f8b', 'tfr a,dp', 6],
])('%s is %s, in %i cycles', (bytes, text, cycles) => {
  expect(decode(Buffer.from(bytes, 'hex'))).toMatchObject({
    text,
    cycles,
    length: bytes.length / 2,
    undocumented: false,
  });
});

test.each([
  ['0180', 'neg <$80'],
  ['1f81', 'tfr a,x'],
  ['a690', 'lda [,x+]'],
  ['a687', 'fcb $A6,$87'],
  ['1012', 'fcb $10'],
])('%s is the undocumented %s', (bytes, text) => {
  expect(decode(Buffer.from(bytes, 'hex'))).toMatchObject({ text, undocumented: true });
});

test('names a target', () => {
  const label = (address) => (address === 0x4000 ? 'Round' : undefined);
  expect(decode([0x20, 0xfe], label)).toMatchObject({ text: 'bra Round', target: 0x4000 });
});

test('reads round the end of memory', () => {
  expect(disassemble((address) => ({ 0xffff: 0x86, 0: 7 })[address], 0xffff).text).toBe('lda #$07');
});

test.each(['lwasm', 'asm6809'])(
  'every documented instruction and postbyte assembles back in %s',
  (dialect) => {
    const postbytes = Array.from({ length: 256 }, (_, byte) => byte);
    // The PC-relative forms ignore their register bits, and an assembler leaves them clear.
    const hasSpareBits = ({ text, bytes }) => text.includes('pcr') && (bytes[1] & 0x60) !== 0;
    const samples = [
      ...instructions.map(({ opcode }) => [
        ...(opcode > 0xff ? [opcode >> 8] : []),
        opcode & 0xff,
        0x12,
        0x34,
      ]),
      ...[0xa6, 0x1f, 0x34, 0x37].flatMap((opcode) =>
        postbytes.flatMap((postbyte) => [0, 0x7f, 0xff].map((rest) => [opcode, postbyte, rest, rest])),
      ),
    ];
    const decoded = samples
      .map((bytes) => decode(bytes))
      .filter((each) => !each.undocumented && !hasSpareBits(each));
    expect(decoded.length).toBeGreaterThan(2000);
    for (const { text, bytes } of decoded) {
      expect(bytesOf(assembleText(` org $4000\n ${text}`, { dialect })), text).toBe(hex(bytes));
    }
  },
);
