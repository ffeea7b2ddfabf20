import { buf as crc32 } from 'crc-32';
import { readFileSync } from 'node:fs';
import { deflateRawSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readSavedState, STATE_VERSION, writeSavedState } from '../../src/formats/saved-state';
import { restoreState } from '../../src/project/states/saved-states';
import { digest } from '../support/random-machines';

/** Each is hello.asm with every board fitted, saved part way through having "SAVED AND RESUMED" typed. */
const sample = (version) =>
  readFileSync(new URL(`saved-states/version-${version}.wyvernstate`, import.meta.url));
const VERSIONS = Array.from({ length: STATE_VERSION }, (_, index) => index + 1);

test.each(VERSIONS)('a state of version %i opens whole and runs on', (version) => {
  const state = readSavedState(sample(version));
  const { machine } = restoreState(state);
  expect(machine.boards).toHaveLength(6);
  expect(JSON.parse(digest(machine.save()))).toEqual(JSON.parse(digest(state.machine)));
  expect(machine.displays[0].text().join('')).not.toContain('RESUMED');
  machine.run({ frames: machine.frames + 100 });
  expect(machine.displays[0].text().join('')).toMatch(/HELLO, DRAGON!.*SAVED AND RESUMED/);
});

test('a cut, altered or newer file is refused with the cause', () => {
  const file = Uint8Array.from(sample(1));
  expect(() => readSavedState(file.subarray(0, 16))).toThrow(/offset 16.*header/);
  expect(() => readSavedState(file.subarray(0, 900))).toThrow(/cut short or altered/);
  expect(() => readSavedState(file.with(500, ~file[500]))).toThrow(/cut short or altered/);
  expect(() => readSavedState(file.with(15, 99))).toThrow(/format 99.*Update Wyvern/);
});

test('a state that lacks a part is refused by its name', () => {
  const state = readSavedState(sample(1));
  delete state.machine.cpu.pc;
  expect(() => restoreState(readSavedState(writeSavedState(state)))).toThrow('machine.cpu.pc');
});

test('a state that unpacks to too much names the limit', () => {
  const body = deflateRawSync(Buffer.alloc(257 << 20, ' '));
  const header = Buffer.from(sample(1).subarray(0, 20));
  header.writeInt32BE(crc32(body), 16);
  expect(() => readSavedState(Buffer.concat([header, body]))).toThrow('limit of 256 MB');
});
