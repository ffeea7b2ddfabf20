import { expect, test } from 'vitest';
import { casFromRecording, recordingFromCas } from '../../src/formats/cas';
import { FORMATS } from '../../src/formats/catalogue';
import { soundFromRecording } from '../../src/formats/tape-sound';
import { writeWav } from '../../src/formats/wav';
import { build } from '../../src/project/build';
import { launch } from '../../src/project/launch';
import { memoryFiles } from '../support/memory-files';

const block = (type, data) => {
  const summed = [type, data.length, ...data];
  return [0x55, 0x3c, ...summed, summed.reduce((sum, byte) => sum + byte) & 0xff, 0x55];
};
const leader = Array(16).fill(0x55);
const tapeFile = (name, type, blocks, gapped = false) => [
  ...leader,
  ...block(0, [...Buffer.from(name.padEnd(8)), type, 0, gapped ? 0xff : 0, 0x40, 0x01, 0x40, 0x00]),
  ...[...blocks.map((data) => block(1, data)), block(0xff, [])].flatMap((each, index) =>
    gapped || index === 0 ? [...leader, ...each] : each,
  ),
];
const tape = Uint8Array.from([
  ...tapeFile('MENU', 0, [[1]]),
  ...tapeFile('LOADER', 2, [[0x12], [0x39]], true),
  ...tapeFile('GAME', 2, [[0x4f, 0x39]]),
]);
const built = (bytes, settings = {}) =>
  build({ program: 'p', ...settings }, '/', memoryFiles({ '/p': bytes }));
const segment = (address, ...bytes) => ({ address, bytes: Uint8Array.from(bytes) });

test.each([
  ['CAS', tape],
  ['WAV', writeWav(soundFromRecording(recordingFromCas(tape)))],
  ['upside-down WAV', writeWav(soundFromRecording([0, ...recordingFromCas(tape)]))],
])('a %s gives its first machine code, says so, and keeps the rest', (_, bytes) => {
  const { image, diagnostics, restOfTape } = built(bytes);
  expect(image).toEqual({ segments: [segment(0x4000, 0x12, 0x39)], entry: 0x4001 });
  expect(diagnostics[0].message).toContain('loading LOADER, the first machine code among MENU, LOADER, GAME');
  expect(FORMATS.cas.read(casFromRecording(restOfTape)).map(({ name }) => name)).toEqual(['GAME']);
});

test('the rest of the tape is in the recorder', () => {
  const signal = (bytes) => {
    const { machine } = launch(built(bytes), memoryFiles({}));
    const { tape: recorder } = machine.peripherals;
    recorder.drive(true, false);
    const { motorSince } = recorder.save();
    const ticks = Array.from({ length: 1000 }, (_, at) => motorSince + (at * machine.ticksPerSecond) / 997);
    return ticks.filter((tick) => recorder.playsHigh(tick)).length;
  };
  expect(signal(tape)).toBeGreaterThan(200);
  expect(signal(Uint8Array.from(tapeFile('ONLY', 2, [[0x12, 0x39]])))).toBeLessThan(10);
});

test('"file" chooses', () => {
  expect(built(tape, { file: 'game' })).toMatchObject({
    image: { segments: [segment(0x4000, 0x4f, 0x39)] },
    diagnostics: [],
  });
  expect(() => built(tape, { file: 'menu' })).toThrow('MENU is not machine code');
  expect(() => built(tape, { file: 'x' })).toThrow('there is no file x: it holds MENU, LOADER, GAME');
});

test('a bad block is refused, and spoils only its own file', () => {
  const at = tape.indexOf(0x12);
  expect(() => built(tape.with(at, 0x13))).toThrow(
    `/p: Bad CAS file at offset ${at - 3}: the block's checksum`,
  );
  expect(built(tape.with(at, 0x13), { file: 'GAME' }).image.entry).toBe(0x4001);
});

test('a gapped file can hold a program in several parts', () => {
  const image = { segments: [segment(0x2000, 1), segment(0x5000, 2)], entry: 0x5000 };
  expect(
    built(Uint8Array.from(tapeFile('PARTS', 2, [[...FORMATS.decb.write(image, '')]], true))).image,
  ).toEqual(image);
});

test('a raw image needs a load address, which overrules how it begins', () => {
  expect(() => built(Uint8Array.of(0x86, 0x41, 0x39))).toThrow('"loadAddress" setting or --load-address');
  expect(built(Uint8Array.of(0, 1, 0x39), { loadAddress: '$4000' }).image.segments).toEqual([
    segment(0x4000, 0, 1, 0x39),
  ]);
  expect(() => built(Uint8Array.of(1, 2), { loadAddress: 0xffff })).toThrow('past $FFFF');
  expect(() => built(Uint8Array.of(1, 2), { loadAddress: 'top' })).toThrow('cannot be top');
  expect(built(tape, { loadAddress: 1 }).diagnostics[0].message).toContain('load address is not used');
});

test('a binary of very many blocks is loaded', () => {
  const segments = Array.from({ length: 200_000 }, () => segment(0x4000, 0x39));
  const { machine } = launch({ settings: {}, diagnostics: [], image: { segments } }, memoryFiles({}));
  expect(machine.peek(machine.cpu.pc)).toBe(0x39);
});
