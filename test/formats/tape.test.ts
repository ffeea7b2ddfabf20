import fc from 'fast-check';
import { expect, test } from 'vitest';
import { casFromRecording, recordingFromCas } from '../../src/formats/cas';
import { recordingFromSound, soundFromRecording } from '../../src/formats/tape-sound';
import { readWav, writeWav } from '../../src/formats/wav';

const block = (type, data) => [
  0x55,
  0x3c,
  type,
  data.length,
  ...data,
  (type + data.length + data.reduce((a, b) => a + b, 0)) & 0xff,
  0x55,
];
const leader = (length) => new Array(length).fill(0x55);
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
      expect(withoutLeaders(casFromRecording(recordingFromSound(played)))).toContain(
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

test('a cut or compressed WAV file is refused with the offset', () => {
  const wav = writeWav({ samples: new Float32Array(100), sampleRate: 8000 });
  expect(() => readWav(wav.subarray(0, 100))).toThrow(/offset 36: the chunk has 200 bytes, but only 56/);
  expect(() => readWav(wav.with(20, 2))).toThrow(/offset 20: encoding 2/);
});
