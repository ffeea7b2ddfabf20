import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { test } from 'vitest';
import { InputError } from '../../src/base/input-error';

const SCALE = Number(process.env.WYVERN_FUZZ ?? 1);
const SEED = Number(process.env.WYVERN_FUZZ_SEED ?? 6809);
/** Far longer than any case takes on a busy machine. */
const HANG_MS = 30_000;

/** Vitest cannot interrupt a loop that never yields, but a script's timeout can. */
const watched = (run) => runInNewContext('run()', { run }, { timeout: HANG_MS });

/** A test that puts generated cases to `check`: `cases` of them, times WYVERN_FUZZ. */
export function fuzz(name, cases, arbitrary, check) {
  const numRuns = Math.ceil(cases * SCALE);
  const property = fc.asyncProperty(arbitrary, async (value) => void (await watched(() => check(value))));
  test(`${name} (${numRuns} cases)`, { timeout: 180_000 * Math.max(1, SCALE) }, () =>
    fc.assert(property, { seed: SEED, numRuns, endOnFailure: true }),
  );
}

/** The result, or undefined after an InputError. Any other error is a fault. */
export function unlessRefused(action) {
  try {
    return action();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Evenly spread, where fast-check's own numbers favour the ends of their range. */
export const anyIndex = fc.noBias(fc.nat());

/** Changes to a sequence, for `mutated`. Half of them fall near its start, where headers are. */
export const edits = (item) =>
  fc.array(
    fc.record({
      kind: fc.constantFrom('set', 'set', 'set', 'set', 'insert', 'insert', 'drop', 'repeat', 'end'),
      at: anyIndex,
      early: fc.boolean(),
      length: fc.integer({ min: 1, max: 12 }),
      item,
    }),
    { minLength: 1, maxLength: 5 },
  );

export function mutated(original, changes) {
  const items = Array.from(original);
  for (const { kind, at, early, length, item } of changes) {
    const index = at % ((early ? Math.min(48, items.length) : items.length) || 1);
    if (kind === 'set') items[index] = item;
    else if (kind === 'insert') items.splice(index, 0, item);
    else if (kind === 'drop') items.splice(index, length);
    else if (kind === 'repeat') items.splice(index, 0, ...items.slice(index, index + length));
    else items.length = index;
  }
  return items;
}

/** Edits text a word or a mark at a time. */
export const mutatedText = (text, changes) => mutated(text.match(/\w+|[^]/g) ?? [], changes).join('');

export const oneOf = (words) => fc.constantFrom(...words.trim().split(/\s+/));

export const awkwardNumber = oneOf(`0 1 -1 2 8 255 256 $7FFF $FFFF 65536 -32769 $7FFFFFFF $80000000 4294967296
  99999999999999999999 1e308 0.5 %101 @17 0x 0x10 $ 1b 1f`);

export const awkwardText = fc.oneof(
  awkwardNumber,
  oneOf(`( ) [ ] { } < > << >> , + ++ - -- * / % \\ ! ~ ^ & && | || ? : = == # . ; ' " \` @ $( \${
    __proto__ constructor toString`),
  fc.constantFrom('', ' ', '\t', '\n', '\r', '\0', '\x1b[2J', '\ud800', 'é', '😀'),
);

/** Every place in some plain data, as its holder and key. Arrays of bytes count as one value. */
export function placesIn(data) {
  if (typeof data !== 'object' || data === null || ArrayBuffer.isView(data)) return [];
  return Object.keys(data).flatMap((key) => [[data, key], ...placesIn(data[key])]);
}

export const awkwardValue = fc.oneof(
  fc.constantFrom(
    -1,
    0,
    1,
    2,
    0.5,
    31,
    255,
    256,
    313,
    65535,
    65536,
    2 ** 31,
    2 ** 40,
    2 ** 53,
    -(2 ** 40),
    1e308,
  ),
  fc.integer({ min: -3, max: 300 }),
  fc.constantFrom('null', 'true', 'false', '[]', '{}', '[null]', '[{}]', '["x"]').map(JSON.parse),
  fc.constant(undefined),
  awkwardText,
);

export const replacements = fc.array(fc.tuple(anyIndex, awkwardValue), { maxLength: 2 });

export function withReplaced(data, changes) {
  const copy = structuredClone(data);
  for (const [index, value] of changes) {
    const places = placesIn(copy);
    if (places.length === 0) break;
    const [holder, key] = places[index % places.length];
    holder[key] = structuredClone(value);
  }
  return copy;
}
