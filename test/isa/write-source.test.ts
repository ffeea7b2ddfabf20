import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assemble } from '../../src/assembler/assemble';
import { asOneSegment } from '../../src/formats/program-image';
import { opcodes } from '../../src/isa/instructions';
import { writeSource } from '../../src/isa/write-source';
import { memoryFiles } from '../support/memory-files';

function expectRoundTrip(segments, entry) {
  const source = writeSource(segments, entry);
  for (const dialect of ['lwasm', 'asm6809']) {
    const { image, diagnostics } = assemble('/a.asm', memoryFiles({ '/a.asm': source }), { dialect });
    expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(asOneSegment(image)).toEqual(asOneSegment({ segments }));
    expect(image.entry).toBe(entry);
  }
}

test('random bytes come back the same in both dialects, at either end of memory too', () => {
  // Random code soon stops, so most of it is instructions with random operands.
  const instruction = fc
    .tuple(fc.constantFrom(...opcodes.keys()), fc.uint8Array({ maxLength: 3 }))
    .map(([opcode, operand]) => [...(opcode > 0xff ? [opcode >> 8] : []), opcode & 0xff, ...operand]);
  const programs = fc.oneof(
    fc.uint8Array({ minLength: 1, maxLength: 200, size: 'max' }),
    fc
      .array(instruction, { minLength: 1, maxLength: 60, size: 'max' })
      .map((code) => Uint8Array.from(code.flat())),
  );
  const roundTrip = (bytes, start) => {
    const address = Math.min(start, 0x10000 - bytes.length);
    expectRoundTrip([{ address, bytes }], address);
  };
  fc.assert(fc.property(programs, fc.constantFrom(0, 0xc0, 0x4000, 0xffff), roundTrip), {
    seed: 6809,
    numRuns: 200,
  });
});

test.each([0xa6, 0x30, 0x1f, 0x1e, 0x34, 0x36])(
  'every postbyte of opcode %i comes back the same',
  (opcode) => {
    for (const operand of [
      [0, 0],
      [0, 0x12],
      [0xff, 0xfb],
      [0x80, 0x12],
      [0x40, 0x08],
    ]) {
      // Each is called, as some do not go on to the next.
      const calls = Array.from({ length: 256 }, (_, index) => [
        0xbd,
        0x44 + (index >> 5),
        (index * 8) & 0xff,
      ]);
      const cases = Array.from({ length: 256 }, (_, postbyte) => [
        opcode,
        postbyte,
        ...operand,
        0x39,
        0x39,
        0x39,
        0x39,
      ]);
      const segments = [
        { address: 0x4000, bytes: Uint8Array.from(calls.flat()) },
        { address: 0x4400, bytes: Uint8Array.from(cases.flat()) },
      ];
      expectRoundTrip(segments, 0x4000);
    }
  },
);

test('follows the flow from the entry point, and labels what it names', () => {
  const bytes = Buffer.from('48454c4c4f21008e4000a6802704010026f83912', 'hex');
  const lines = writeSource([{ address: 0x4000, bytes }], 0x4007).split('\n');
  expect(lines.map((line) => line.replace(/;.*/, '').trim().replace(/ +/g, ' ')).filter(Boolean)).toEqual([
    'org $4000',
    'D4000 fcc "HELLO!"',
    'fcb $00',
    'start ldx #D4000',
    'L400A lda ,x+',
    'beq L4012',
    'fcb $01,$00',
    'bne L400A',
    'L4012 rts',
    'fcb $12',
    'end start',
  ]);
});
