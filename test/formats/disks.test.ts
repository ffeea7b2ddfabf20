import { expect, test } from 'vitest';
import { FORMATS, recognise } from '../../src/formats/catalogue';

const TRACK = 18 * 256;
const image = {
  segments: [{ address: 0x3000, bytes: new Uint8Array(3000).map((_, at) => at % 251) }],
  entry: 0x3002,
};
const decb = () => Buffer.from(FORMATS.dsk.write(image, 'GAME'));
const dragon = () => Buffer.from(FORMATS.vdk.write(image, 'GAME').subarray(12));
const vdk = (sectors, cylinders, sides = 1) =>
  Buffer.concat([
    Buffer.from([0x64, 0x6b, 14, 0, 16, 16, 0, 0, cylinders, sides, 0, 2 << 3, 65, 66]),
    sectors,
  ]);
const load = (bytes) => FORMATS[recognise(bytes, 'disk')].read(bytes)[0].load().image;
const withBlankSide = (sectors) =>
  Buffer.concat(
    Array.from({ length: sectors.length / TRACK }, (_, track) => [
      sectors.subarray(track * TRACK, (track + 1) * TRACK),
      Buffer.alloc(TRACK, 0xe5),
    ]).flat(),
  );
const GRANULES = 17 * TRACK + 256;
const DIRECTORY = 20 * TRACK + 512;

test('a DECB disk has the entry and granules that DECB expects', () => {
  const disk = decb();
  expect(disk.length).toBe(161280);
  expect(disk.toString('latin1', GRANULES + 256, GRANULES + 272)).toBe('GAME    BIN\x02\x00\x22\x00\xc2');
  expect([...disk.subarray(GRANULES + 33, GRANULES + 37)]).toEqual([0xff, 35, 0xc3, 0xff]);
});

test('a DragonDOS disk has its entry, its bitmap and a copy of both', () => {
  const disk = dragon();
  expect(disk.toString('latin1', DIRECTORY, DIRECTORY + 15)).toBe('\0GAME\0\0\0\0BIN\x00\x12\x0c');
  expect(disk.toString('hex', 20 * TRACK, 20 * TRACK + 5)).toBe('ffff03c0ff');
  expect(disk.toString('hex', 20 * TRACK + 0xfc, 20 * TRACK + 0x100)).toBe('2812d7ed');
  expect(disk.subarray(16 * TRACK, 17 * TRACK)).toEqual(disk.subarray(20 * TRACK, 21 * TRACK));
});

test.each([
  ['DragonDOS in a DSK', dragon],
  ['DECB in a named VDK', () => vdk(decb(), 35)],
  ['a JVC header', () => Buffer.concat([Buffer.of(18), decb()])],
  ['two sides in a JVC header', () => Buffer.concat([Buffer.of(18, 2), withBlankSide(decb())])],
  ['two sides in a VDK', () => vdk(withBlankSide(dragon()), 40, 2)],
  ['two sides and no header', () => withBlankSide(dragon())],
])('loads from %s', (_, disk) => expect(load(disk())).toEqual(image));

function continued(next) {
  const disk = dragon();
  const lastBytes = disk[DIRECTORY + 24];
  disk[DIRECTORY] = 0x20;
  disk[DIRECTORY + 14] = 5;
  disk[DIRECTORY + 24] = next;
  disk.set(
    [0x01, ...[23, 24, 25, 26, 27, 28, 29].flatMap((sector) => [0, sector, 1]), 0, 0, lastBytes],
    DIRECTORY + 25,
  );
  return disk;
}

test('follows a continuation entry, which is not a file itself', () => {
  expect(load(continued(1))).toEqual(image);
  expect(FORMATS.dsk.read(continued(1)).map(({ name }) => name)).toEqual(['GAME.BIN']);
});

test.each([
  [() => continued(0), `offset ${DIRECTORY + 24}: the entries of GAME.BIN form a loop`],
  [
    () => dragon().fill(0x7f, DIRECTORY + 12, DIRECTORY + 13),
    `offset ${DIRECTORY + 12}: GAME.BIN goes on in sector`,
  ],
  [
    () => decb().fill(34, GRANULES + 35, GRANULES + 36),
    `offset ${GRANULES + 35}: the granules of GAME.BIN form a loop`,
  ],
  [
    () => decb().fill(0xff, GRANULES + 34, GRANULES + 35),
    `offset ${GRANULES + 34}: GAME.BIN goes on in granule $FF`,
  ],
  [() => decb().fill(9, 18 * TRACK, 18 * TRACK + 1), 'in its file GAME.BIN: Bad DECB binary at offset 0'],
  [() => Buffer.alloc(35 * TRACK, 0xe5), 'no DECB directory'],
])('refuses damaged disk %#', (disk, cause) => expect(() => load(disk())).toThrow(cause));

const SECTOR = 256;
const withHeader = (header, sectors) => Buffer.concat([Buffer.from(header), sectors]);
const lacks = (count) => [`the image lacks its last ${count} sectors`];

/** The file is in the first granules, so nothing after the directory is used. */
function decbFromTrackZero() {
  const disk = decb();
  disk.copy(disk, 0, 18 * TRACK, 19 * TRACK);
  disk.fill(0xff, GRANULES, GRANULES + 68).set([1, 0xc3], GRANULES);
  disk[GRANULES + SECTOR + 13] = 0;
  return disk;
}

test.each([
  ['a whole DSK', decb, []],
  ['a whole VDK', () => vdk(dragon(), 40), []],
  ['more tracks', () => Buffer.concat([decb(), Buffer.alloc(5 * TRACK)]), []],
  ['no last sector', () => decb().subarray(0, -SECTOR), ['the image lacks its last sector']],
  ['no unused tracks', () => decb().subarray(0, 19 * TRACK), lacks(288)],
  ['a header and no unused sectors', () => withHeader([18, 1], decb().subarray(0, 336 * SECTOR)), lacks(294)],
  ['a cut inside a sector', () => decb().subarray(0, -300), lacks(2)],
  ['a header and a cut inside a sector', () => withHeader([18, 1, 1], decb().subarray(0, -300)), lacks(2)],
  ['a cut in a DECB directory', () => decbFromTrackZero().subarray(0, GRANULES + 2 * SECTOR), lacks(321)],
  ['a cut in a DragonDOS directory', () => dragon().subarray(0, DIRECTORY + SECTOR), lacks(357)],
  ['a cut VDK', () => vdk(dragon().subarray(0, 21 * TRACK), 40), lacks(342)],
  ['two sides, cut', () => vdk(withBlankSide(dragon()).subarray(0, 41 * TRACK), 40, 2), lacks(702)],
  [
    'padding',
    () => Buffer.concat([decb(), Buffer.alloc(128, 0x1a)]),
    ['the image ends 128 bytes into a track'],
  ],
  [
    'a header and padding',
    () => Buffer.concat([Buffer.of(18, 1), decb(), Buffer.alloc(3)]),
    ['the image ends 3 bytes into a track'],
  ],
])('loads a disk with %s, and says what is odd', (_, disk, passedOver) => {
  const bytes = disk();
  expect(FORMATS[recognise(bytes, 'disk')].read(bytes)[0].load()).toEqual({ image, passedOver });
});

test.each([
  [
    () => decb().subarray(0, 335 * SECTOR),
    `offset ${335 * SECTOR}: the image ends, but the file system uses`,
  ],
  [() => decb().subarray(0, 18 * TRACK), 'GAME.BIN goes on in granule $22, which is not in the image'],
  [() => decb().subarray(0, 17 * TRACK), `offset ${17 * TRACK}: the image ends before any directory`],
  [() => vdk(dragon().subarray(0, 20 * TRACK), 40), 'the image ends before any directory'],
  [() => withHeader([18, 3], decb()), 'offset 1: the header gives 3 sides'],
])('refuses disk %#, which lacks what is needed', (disk, cause) => expect(() => load(disk())).toThrow(cause));
