import fc from 'fast-check';
import { expect, test } from 'vitest';
import { byteChanges, withByteChanges } from '../../src/protocol/byte-changes';
import { jsonChanges, withJsonChanges } from '../../src/protocol/json-changes';
import { isSilent, packSound, QUANTUM, unpackSound } from '../../src/protocol/packed-sound';
import { pictureChanges, withPictureChanges } from '../../src/protocol/picture-changes';
import { TestMachine } from '../support/test-machine';

const SEEDED = { seed: 6847, numRuns: 200 };

/** With every depth of packing. */
const bytesOf = (length) =>
  fc
    .integer({ min: 0, max: 8 })
    .chain((bits) => fc.uint8Array({ minLength: length, maxLength: length, min: 256 - 2 ** bits }));

test('changes turn any bytes into any others, at any length and alignment', () => {
  const pairs = fc.nat(700).chain((length) => fc.tuple(bytesOf(length), bytesOf(length), fc.nat(length)));
  const property = fc.property(pairs, fc.nat(8), ([before, other, from], offset) => {
    const after = new Uint8Array(offset + before.length).subarray(offset);
    after.set([...before.subarray(0, from), ...other.subarray(from)]);
    const kept = before.slice();
    expect(withByteChanges(before, byteChanges(before, after))).toEqual(after.slice());
    expect(withByteChanges(new Uint8Array(after.length), byteChanges(undefined, after))).toEqual(
      after.slice(),
    );
    expect(byteChanges(before, kept)).toBeUndefined();
  });
  fc.assert(property, SEEDED);
});

test('a byte changed in a large picture costs little, and noise no more than its bits', () => {
  const noise = Uint8Array.from(fc.sample(fc.constantFrom(3, 9), { seed: 1, numRuns: 64_000 }));
  const changes = byteChanges(noise, noise.with(5000, 4));
  expect(changes.length).toBeLessThan(50);
  expect(changes.buffer.byteLength).toBe(changes.length);
  expect(byteChanges(undefined, noise).length).toBeLessThan(1.05 * (noise.length / 8));
});

const picture = fc.tuple(fc.constantFrom(4, 9), fc.constantFrom(4, 9)).chain(([width, height]) =>
  fc.record(
    {
      width: fc.constant(width),
      height: fc.constant(height),
      active: fc.constantFrom(0, 1).map((x) => ({ x, y: 0, width: 2, height: 2 })),
      pixelAspect: fc.constantFrom(1, 0.5),
      palette: fc.constantFrom([0, 1], [0, 2], [0, 1, 2]),
      pixels: fc.oneof(bytesOf(width * height), fc.constant(new Uint8Array(width * height))),
    },
    { noNullPrototype: true },
  ),
);

test('a page follows any series of pictures exactly', () => {
  const property = fc.property(fc.array(picture, { minLength: 12, maxLength: 12 }), (pictures) => {
    let onPage;
    pictures.forEach((each, index) => {
      onPage = withPictureChanges(onPage, pictureChanges(pictures[index - 1], each) ?? {});
      expect(onPage).toEqual(each);
    });
  });
  fc.assert(property, SEEDED);
});

test('only the part of a picture that has changed is sent', () => {
  const [before] = fc.sample(picture, SEEDED);
  const pixels = before.pixels.map((pixel) => pixel ^ 1);
  expect(pictureChanges(before, structuredClone(before))).toBeUndefined();
  expect(pictureChanges(before, { ...before, palette: [7] })).toEqual({ palette: [7] });
  expect(pictureChanges(before, { ...before, pixels })).toEqual({ pixels: expect.any(Uint8Array) });
});

test('no sample is out by more than half a quantum', () => {
  const sample = fc.integer({ min: -1e6, max: 1e6 }).map((millionths) => millionths / 1e6);
  const property = fc.property(fc.array(sample, { maxLength: 1000, size: 'max' }), (values) => {
    const samples = Float32Array.from(values);
    const heard = unpackSound(packSound(samples));
    expect(heard).toHaveLength(samples.length);
    const errors = heard.map((each, index) => Math.abs(each - samples[index]));
    expect(Math.max(0, ...errors)).toBeLessThan(0.501 * QUANTUM);
  });
  fc.assert(property, { ...SEEDED, numRuns: 50 });
});

test("the speaker's decay after a step costs almost nothing, and ends in silence", () => {
  const dac = new TestMachine(' lda #$3C\n sta $FF23\n lda #$FC\n sta $FF20\n bra *');
  const { speaker } = dac.machine.peripherals;
  speaker.listen(true);
  dac.runFrames(3);
  const step = speaker.take();
  expect(isSilent(step)).toBe(false);
  expect(packSound(step).length).toBeLessThan(80);
  dac.runFrames(5);
  speaker.take();
  dac.runFrames(1);
  expect(isSilent(speaker.take())).toBe(true);
});

test('changes that have been through JSON turn any plain data into any other', () => {
  const { data } = fc.letrec((tie) => ({
    data: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(0, 1, '', 'a', false),
      fc.array(tie('data'), { maxLength: 2 }),
      fc.dictionary(fc.constantFrom('a', 'b'), fc.option(tie('data'), { nil: undefined })),
    ),
  }));
  const viaJson = (value) => JSON.parse(JSON.stringify(value));
  const property = fc.property(data, data, (before, after) => {
    const changed = withJsonChanges(viaJson(before), viaJson(jsonChanges(before, after)));
    expect(viaJson(changed)).toEqual(viaJson(after));
  });
  fc.assert(property, SEEDED);
});
