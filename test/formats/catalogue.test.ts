import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../src/base/input-error';
import { FORMAT_NAMES, FORMATS, recognise } from '../../src/formats/catalogue';
import { asOneSegment } from '../../src/formats/program-image';

const HEADED = FORMAT_NAMES.filter((name) => name !== 'raw' && name !== 'rom');
const image = {
  segments: [{ address: 0x3000, bytes: new Uint8Array(600).map((_, at) => at * 7) }],
  entry: 0x3002,
};
const written = (name) => FORMATS[name].write(image, 'GAME');
const text = (content) => new TextEncoder().encode(content);
const load = (bytes) => FORMATS[recognise(bytes, 'file')].read(bytes)[0].load().image;

test.each(HEADED)('%s is recognised by content, and gives back what was written', (name) => {
  const programs = fc.record({
    address: fc.integer({ min: 0, max: 0xe000 }),
    bytes: fc.uint8Array({ minLength: 1, maxLength: name === 'wav' ? 300 : 5000, size: 'max' }),
    entry: fc.integer({ min: 1, max: 0xffff }),
  });
  const roundTrip = ({ entry, ...segment }) => {
    const file = FORMATS[name].write({ segments: [segment], entry }, 'GAME');
    expect(recognise(file, 'misleading.asm')).toBe(name);
    expect(load(file)).toEqual({ segments: [segment], entry });
  };
  fc.assert(fc.property(programs, roundTrip), { seed: 6809, numRuns: name === 'wav' ? 3 : 20 });
});

test.each(HEADED)('%s is refused with an offset wherever the program is cut short', (name) => {
  const file = written(name);
  const nearEnd =
    { wav: file.length - 10_000, dsk: 18 * 4608 + 300, vdk: 20 * 4608 }[name] ?? file.length - 4;
  for (const length of [5, 20, 140, 300, nearEnd >> 1, nearEnd]) {
    expect(() => load(file.subarray(0, length)), `at ${length}`).toThrow(/offset \d+/);
  }
});

test.each(HEADED.filter((name) => name !== 'wav'))(
  'damage to %s never escapes as another kind of error',
  (name) => {
    const file = written(name);
    const structure = { dsk: [78592, 78900], vdk: [92420, 92720] }[name] ?? [0, 300];
    const damaged = (at, byte) => {
      try {
        load(file.with(at, byte));
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    };
    const offsets = fc.integer({ min: structure[0], max: structure[1] });
    fc.assert(fc.property(offsets, fc.nat(255), damaged), { seed: 6809, numRuns: 100 });
  },
);

test.each(['dsk', 'vdk'])('%s holds the longest program', (name) => {
  const segment = { address: 1, bytes: new Uint8Array(0xffff).map((_, at) => at % 251) };
  const loaded = asOneSegment(load(FORMATS[name].write({ segments: [segment] }, 'BIG')));
  expect(Buffer.compare(loaded.bytes, segment.bytes)).toBe(0);
});

const small = { segments: [{ address: 0x4000, bytes: Uint8Array.of(0x12) }], entry: 0x4000 };

test.each([
  ['dragondos', Buffer.from('5502400000014000aa12', 'hex')],
  ['srec', 'S0030000FC\r\nS104400012A9\r\nS5030001FB\r\nS9034000BC\r\n'],
  ['ihex', ':0140000012AD\r\n:00400001BF\r\n'],
])('writes %s to the byte', (name, expected) => {
  expect(Buffer.from(FORMATS[name].write(small, 'A'))).toEqual(Buffer.from(expected));
});

test.each([
  ["lwasm's end record, with its wrong checksum", ':0140000012AD\r\n:00400001FF'],
  ['a base and a start record', ':020000020400F8\n:0100000012ED\n:0400000500004000B7\n:00000001FF\n'],
  ['three-byte addresses', 'S20500400012A8\nS804004000BB\n'],
])('reads %s', (_, file) => expect(load(text(file))).toEqual(small));

test.each([
  ['S104400012A9\nS104400112A9\nS9034000BC', 'offset 13: on line 2, the checksum is wrong'],
  ['S104400012A9\nS5030002FA\nS9034000BC', 'count is of 2 data records, but 1'],
  ['X104400012A9\nS9034000BC', 'offset 0: on line 1'],
  [':01400000G2AD\n:00400001BF', '"G" is not a hex digit'],
  [':020000040001F9\n:0140000012AD\n:00400001BF', 'beyond $FFFF'],
])('refuses %j', (file, cause) => expect(() => load(text(file))).toThrow(cause));

test.each([
  ['a label like a record', text('S100\n lda #1\n')],
  ['a label like a signature', text('dk lda #1\n')],
  ['a label like a leader', text('UUUU rts\n')],
  ['anything after Ctrl-Z', Buffer.from(' rts\r\n\x1a\0\x01\x02', 'latin1')],
  ['a code page', Buffer.from(' rts ; caf\xe9\n', 'latin1')],
  ['UTF-16', Buffer.from('\ufeff rts\n', 'utf16le')],
])('%s is still a source, whatever its name', (_, bytes) =>
  expect(recognise(bytes, 'a.bin')).toBeUndefined(),
);

test('a cartridge is known by its size, its mark or its name, even when it opens with ORCC', () => {
  const code = Uint8Array.of(0x1a, 0x50, 0x20, 0xfe);
  const rom = FORMATS.rom.write({ segments: [{ address: 0xc000, bytes: code }] }, 'A');
  expect([rom.length, rom[4]]).toEqual([2048, 0xff]);
  expect(recognise(rom, 'a')).toBe('rom');
  expect(load(Uint8Array.of(0x44, 0x4b, ...code)).entry).toBe(0xc002);
  expect([recognise(code, 'a.ccc'), recognise(code, 'a')]).toEqual(['rom', 'raw']);
  expect(() => FORMATS.rom.write(small, 'A')).toThrow('begins at $4000');
});
