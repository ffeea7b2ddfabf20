import { expect, test } from 'vitest';
import { readSourceComment } from '../../src/project/source-comment';
import { saveTape } from '../../src/project/media/tapes';
import { launchSource } from '../support/test-machine';

const comment = (path) => readSourceComment(`; wyvern: tapeOut=${path}`, '/project/main.asm');

test('a source can record to a tape beside it', () => {
  expect(comment('Out.CAS')).toEqual({ settings: { tapeOut: 'Out.CAS' }, diagnostics: [] });
});

test.each(['main.asm', '../out.cas', '/home/out.wav', '..\\out.cas', 'C:out.cas'])(
  'a source cannot record to %s',
  (path) => {
    expect(comment(path).settings).toEqual({});
    expect(comment(path).diagnostics[0].message).toContain('a .cas or .wav name with no folder');
  },
);

test('a recording of hours is refused as a WAV', () => {
  const launched = launchSource(' rts', { tapeOut: 'out.wav' });
  const { tape } = launched.machine.peripherals;
  tape.loadRecording([0, 100_000]);
  tape.recordedEdges = 2;
  expect(() => saveTape(launched, () => {})).toThrow(/out\.wav.*limit of 60 minutes/);
});
