import { describe, expect, test } from 'vitest';
import { FORMATS, recognise } from '../../src/formats/catalogue';
import { build } from '../../src/project/build';
import { launch } from '../../src/project/launch';
import { memoryFiles } from '../support/memory-files';
import { block, leader, LOADER, noise, record, shifted, tapeFile, wavFile } from '../support/tapes';
import { TestMachine } from '../support/test-machine';

const DATA = noise(300);
const zeros = (length) => Array(length).fill(0);
const built = (bytes, settings = {}) =>
  build({ program: 'p', ...settings }, '/', memoryFiles({ [`/${settings.program ?? 'p'}`]: bytes }));
const loaded = (bytes, settings) => [...built(bytes, settings).image.segments[0].bytes];

/** Loads it as the program, and through the ROM as the tape. Both must give the same warning, or none. */
function expectToLoad(bytes, warning) {
  const { image, diagnostics } = built(bytes);
  expect([...image.segments[0].bytes]).toEqual(DATA);
  expect(diagnostics.map(({ message }) => message)).toEqual(warning ? [warning] : []);
  const dragon = new TestMachine(LOADER, { tape: 't' }, { '/project/t': bytes }).runToReturn();
  expect([dragon.cpu.a, dragon.bytes(0x5000, DATA.length)]).toEqual([0, DATA]);
  expect(dragon.launch.warnings).toEqual(warning ? [`/project/t: ${warning}`] : []);
}

/** A program that loads the file after itself. */
const chainLoader = () => [...built(` org $4000\n${LOADER}`, { dialect: 'lwasm' }).image.segments[0].bytes];

function expectToChain(bytes) {
  const { machine } = launch(built(bytes), memoryFiles({}));
  machine.run({ frames: machine.frames + 400 });
  expect(DATA.map((_, at) => machine.peek(0x5000 + at))).toEqual(DATA);
}

describe('a CAS file', () => {
  const [header, body] = tapeFile('GAME', DATA);
  const tape = [...header, ...body];
  const stubs = (options) => tapeFile('GAME', DATA, { leaderBytes: 0, ...options }).flat();
  const cue = Buffer.from('[CUE\0\x02\x01\xf4....CUE]', 'latin1');
  cue.writeUInt32BE(tape.length, 8);
  const skipped = (count) => `skipped ${count} bytes before the leader`;

  test.each([
    ['nothing odd', tape],
    ['zeros for its pauses', [...zeros(12), ...header, ...zeros(13), ...body, ...zeros(11)], skipped(12)],
    ['minutes of silence', [...zeros(100_000), ...tape], skipped(100_000)],
    ['more noise than a disk holds', [...noise(200_000), ...tape], skipped(200_000)],
    ['noise that begins like a DragonDOS binary', [0x55, 2, ...noise(98), ...tape], skipped(100)],
    ['noise that begins like UTF-16', [0xff, 0xfe, ...noise(98), ...tape], skipped(100)],
    ['a false sync byte in a pause', [...header, ...noise(20), 0x55, 0x3c, 1, 200, ...noise(20), ...body]],
    ['stubs of leaders after noise', [...noise(500), ...stubs()], skipped(500)],
    ['stubs of leaders in a gapped file', stubs({ gapped: true })],
    ['more leader than anything else', tapeFile('GAME', DATA, { leaderBytes: 1200 }).flat()],
    ['data out of step with its name', [...header, ...shifted(body, 3)]],
    ['no closing $55', tape.slice(0, -1)],
    ["XRoar's table of pauses", [...tape, ...cue]],
  ])('loads with %s', (_, bytes, warning) => expectToLoad(bytes, warning));

  test.each([
    [1, '1 bit'],
    [4, '4 bits'],
    [7, '7 bits'],
  ])('loads when shifted by %i', (bits, said) =>
    expectToLoad(shifted(stubs(), bits), `the tape is ${said} out of step with the file's bytes`),
  );

  test('has the rest of the tape played, out of step and after noise', () => {
    const files = [...tapeFile('FIRST', chainLoader()).flat(), ...noise(200), 0x3c, ...stubs()];
    expectToChain(shifted([...zeros(12), ...files], 5));
  });

  test("plays what is for a program's own loader before the first file", () => {
    const source = ' jsr [$A004]\nsync jsr $8027\n rora\n cmpa #$99\n bne sync\n jmp $8024';
    const files = { '/project/t.cas': [...leader(4), 0x99, 0xc7, ...zeros(4), ...tape] };
    expect(new TestMachine(source, { tape: 't.cas' }, files).runToReturn().cpu.a).toBe(0xc7);
  });

  describe.each([false, true])('gapped: %s', (gapped) => {
    const whole = tapeFile('GAME', noise(520), { gapped }).flat();
    const syncs = [...whole.keys()].filter((at) => whole[at] === 0x3c && whole[at - 1] === 0x55).slice(1, 4);

    test.each(syncs)('is refused when the block at %i has lost its beginning', (at) => {
      for (const length of [1, 4])
        expect(() => built([...whole].fill(0x11, at, at + length))).toThrow(`offset ${at}: a block is lost`);
    });
  });

  test('says when it loads the second file because the first has lost its name', () => {
    const { diagnostics } = built([...tape.with(129, 0), ...tape]);
    expect(diagnostics.map(({ message }) => message)).toEqual([
      'no file holds the first 148 bytes; skipped 3 blocks before the first name block',
    ]);
  });

  test('is refused for damage that comes after silence', () => {
    expect(() => built([...zeros(12), ...tape.with(135, 1)])).toThrow(/CAS file at offset 141: .*checksum/);
    expect(() => built([...zeros(12), ...tape.slice(0, 400)])).toThrow('offset 290: the tape ends inside');
  });
});

describe.each([
  ['$55s', leader(300)],
  ['a sync byte', [...leader(300), 0x3c, 1, 2]],
  ['a whole tape', [...zeros(80), ...tapeFile('GAME', DATA).flat()]],
])('what holds %s is not a tape', (_, bytes) => {
  const image = (address) => ({ segments: [{ address, bytes: Uint8Array.of(0x39, ...bytes) }] });

  test.each(['decb', 'dragondos', 'rom', 'dsk', 'vdk'])('if it is %s', (format) =>
    expect(recognise(FORMATS[format].write(image(0xc000), 'A'), 'p')).toBe(format),
  );

  test('if it is raw', () => {
    expect(loaded([0x86, ...bytes], { loadAddress: 0x4000 })).toEqual([0x86, ...bytes]);
    expect(recognise(Uint8Array.of(0x86, ...bytes), 'p.raw')).toBe('raw');
  });

  test('if it is a binary that is cut short', () =>
    expect(() => built(FORMATS.decb.write(image(0x4000), 'A').subarray(0, -6), { program: 'p.bin' })).toThrow(
      'Bad DECB binary',
    ));

  test('if it is the first sectors of a disk', () => {
    const disk = FORMATS.dsk.write(image(0x4000), 'A');
    disk.set(bytes);
    expect(recognise(disk, 'p')).toBe('dsk');
  });
});

describe('a WAV file', () => {
  const sound = (faults = {}) => record(tapeFile('GAME', DATA, faults), faults);
  const filtered = 'filtered out noise';

  test.each([
    [{}],
    [{ encoding: 8, rate: 11_025, square: true }],
    [{ encoding: 24, gain: 0.000_02 }],
    [{ encoding: 'float', rate: 96_000 }],
    [{ encoding: 'double', gain: -0.5 }],
    [{ lowPass: 1000 }],
    [{ drift: 0.15 }],
    [{ pause: 0, speed: 1.1 }],
    [{ leaderBytes: 2, gapped: true }],
    [{ hiss: 0.1, rate: 96_000 }, filtered],
    [{ hiss: 0.3, gapped: true }, filtered],
    [{ hum: 5, gain: 0.1 }, filtered],
    [{ offset: 0.6, gain: 0.02 }, filtered],
    [{ fade: 0.99 }, filtered],
    [{ clicks: 5, clickSamples: 3, gain: 0.03, rate: 44_100 }, filtered],
    [{ clicks: 5, clickSamples: 2, rate: 44_100 }, filtered],
    [{ gain: -0.05, hiss: 0.1, hum: 1, drift: 0.08, clicks: 2, offset: 0.2, lowPass: 3000 }, filtered],
  ])('loads with %j', (faults, warning) => expectToLoad(wavFile([sound(faults)], faults), warning));

  test.each([
    ['silence', () => [[], sound()], 'took the right channel'],
    ['hiss', () => [sound({ gain: 0.001, hiss: 200 }), sound()], 'took the right channel'],
    ['a damaged copy', () => [sound().fill(0, 60_000, 61_000), sound()], 'took the right channel'],
    ['the opposite phase', () => [sound(), sound({ gain: -0.5 })]],
    ['a longer program', () => [sound(), record(tapeFile('OTHER', noise(900)))]],
    [
      'a dropout in another place',
      () => [sound().fill(0, 60_000, 61_000), sound().fill(0, 70_000, 71_000)],
      'mixed the two channels',
    ],
  ])('loads when the other channel has %s', (_, channels, warning) =>
    expectToLoad(wavFile(channels()), warning),
  );

  test.each([1, -1])('loads when it is cut off right after the last checksum, with gain %i', (gain) => {
    const [header, body] = tapeFile('GAME', DATA);
    const file = wavFile([record([header, body.slice(0, -1)], { gain })]);
    file.writeUInt32LE(file.length - 44 + 1000, 40);
    expectToLoad(file, 'the file is cut short by 1000 bytes');
  });

  test('loads with no length in its header, and with junk after its data', () => {
    const file = Buffer.concat([wavFile([sound()], { encoding: 'float' }), Buffer.from(noise(999))]);
    expectToLoad(file);
    expect(loaded(file.fill(0, 40, 44))).toEqual(DATA);
    expect(built(file).diagnostics[0].message).toContain('the header gives no length');
  });

  test('has the rest of the tape played, however poor', () => {
    const runs = [...tapeFile('FIRST', chainLoader()), ...tapeFile('GAME', DATA)];
    expectToChain(wavFile([[], record(runs, { gain: -0.1, hiss: 0.1, hum: 2, drift: 0.1, clicks: 1 })]));
  });

  test('loads a faint file after a loud one', () => {
    const samples = [...record(tapeFile('LOUD', [1])), ...sound({ gain: 0.005 })];
    expect(loaded(wavFile([samples]), { file: 'GAME' })).toEqual(DATA);
  });

  function withDropout(gapped, from, to) {
    const samples = record(tapeFile('GAME', noise(600), { gapped }), { rate: 8000 });
    return wavFile([samples.fill(0, 8000 * from, 8000 * to)], { rate: 8000 });
  }

  test('is refused wherever a block drops out', () => {
    for (let from = 1; from < 4.5; from += 0.25)
      expect(() => built(withDropout(false, from, from + 2)), `from ${from}`).toThrow(
        /Bad WAV file at offset \d+: [\d.]+ seconds in/,
      );
  });

  test('is refused when a gapped block drops out, or doubted if its leader goes too', () => {
    expect(() => built(withDropout(true, 2, 4))).toThrow('a block is lost');
    expect(built(withDropout(true, 1.5, 4)).diagnostics[0].message).toMatch(
      /may be lost .* 1.2\d seconds in/,
    );
  });

  test('is refused when bits have slipped, though the checksum is right', () => {
    const [header] = tapeFile('GAME', []);
    const slipped = [...leader(128), ...block(1, [1, 2]).with(-1, 0xaa), ...block(0xff, [])];
    expect(() => built(wavFile([record([header, slipped])]))).toThrow('the block has lost or gained bits');
  });
});
