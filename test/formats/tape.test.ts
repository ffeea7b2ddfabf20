import fc from 'fast-check';
import { expect, test } from 'vitest';
import { casFromRecording, recordingFromCas } from '../../src/formats/cas';
import { recordingFromSound, soundFromRecording } from '../../src/formats/tape-sound';
import { readWav, writeWav } from '../../src/formats/wav';
import { block, leader, wavFile } from '../support/tapes';

const withoutLeaders = (bytes) => Buffer.from(bytes).toString('latin1').replace(/U+/g, 'U');

test('a tape survives being made into sound, even upside down, quiet and off centre', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(255), { maxLength: 255 }), fc.constantFrom(1, -0.2), (data, gain) => {
      const cas = Uint8Array.from([
        ...leader(16),
        ...block(0, [1, 2, 3]),
        ...leader(16),
        ...block(1, data),
        ...block(0xff, []),
      ]);
      const sound = soundFromRecording(recordingFromCas(cas));
      const played = readWav(
        writeWav({ ...sound, samples: sound.samples.map((sample) => sample * gain + 0.1) }),
      );
      expect(withoutLeaders(casFromRecording(recordingFromSound(played.channel([0]))))).toContain(
        withoutLeaders(cas).slice(0, -1),
      );
    }),
    { seed: 1200, numRuns: 10 },
  );
});

test('a stub of a leader is played in full, after a pause', () => {
  const edges = recordingFromCas(Uint8Array.from([...block(0, [1]), ...block(1, [2]), ...block(0xff, [])]));
  const pauses = edges.filter((time, index) => time - (edges[index - 1] ?? 0) >= 0.5);
  expect(pauses).toHaveLength(2);
  expect(pauses[1] - pauses[0]).toBeGreaterThan(0.5 + 128 * 0.005);
});

test('a WAV file that is compressed, or cut in its header, is refused with the offset', () => {
  const wav = writeWav({ samples: new Float32Array(100), sampleRate: 8000 });
  expect(() => readWav(wav.subarray(0, 30))).toThrow(/offset 12: the chunk has 16 bytes, but only 10/);
  expect(() => readWav(wav.with(20, 2))).toThrow(/offset 20: encoding 2/);
});

test.each([
  ['A-law', 6, [0xd5, 0x55, 0xaa, 0x2a], [8, -8, 32256, -32256]],
  ['µ-law', 7, [0xff, 0xfe, 0x80, 0x00], [0, 8, 32124, -32124]],
])('%s samples are expanded', (_, encoding, codes, linear) => {
  const file = wavFile([codes], { encoding: 8 });
  file.writeUInt16LE(encoding, 20);
  file.set(codes, 44);
  expect([...readWav(file).channel([0]).read(0, 4)].map((sample) => sample * 0x8000)).toEqual(linear);
});
