import { expect, test } from 'vitest';
import { readSavedState, writeSavedState } from '../../src/formats/saved-state';
import { build } from '../../src/project/build';
import { restoreState, saveState } from '../../src/project/states/saved-states';
import { memoryFiles } from '../support/memory-files';
import { launchSource, MAIN } from '../support/test-machine';

const SOURCE = ' bra *';
const saved = saveState(launchSource(SOURCE, { boards: ['dtda'] }), [], '/project/a.state');

test('a state as it was saved is taken', () => {
  const state = readSavedState(saved);
  expect(restoreState(state).machine.save()).toEqual(state.machine);
});

test.each([
  ['clock.cycles', 2 ** 40, "beam's time"],
  ['clock.cycles', 1e300, 'machine.clock.cycles'],
  ['clock.drift', 2 ** 40, 'clock'],
  ['clock.lastCycleTicks', 0, 'machine.clock.lastCycleTicks'],
  ['cpu.pc', 0.5, 'machine.cpu.pc'],
  ['cpu.activity', 99, 'machine.cpu.activity'],
  ['mainboard.video.lineStart', 0, "beam's time"],
  ['mainboard.video.line', 400, "beam's line"],
  ['mainboard.video.frames', 2 ** 40, 'count of frames'],
  ['mainboard.video.vdg.fetched', Array(99).fill(0), 'machine.mainboard.video.vdg.fetched'],
  ['mainboard.irq.assertedAt', 2 ** 40, "interrupts' time"],
  ['mainboard.peripherals.keyboard.chords', [], 'machine.mainboard.peripherals.keyboard.chords'],
  ['mainboard.peripherals.tape.recordedEdges', 2 ** 31, 'recorded tape'],
  ['boards.0.display.dotsScanned', 0, "boards' time"],
  ['boards.0.display.dotsScanned', 2 ** 40, "boards' time"],
  ['boards.0.display.crtc.counters.field', 32, 'machine.boards.0.display.crtc.counters.field'],
])('a state whose %s is %j is refused', (path, value, named) => {
  const state = readSavedState(saved);
  const keys = path.split('.');
  keys.slice(0, -1).reduce((part, key) => part[key], state.machine)[keys.at(-1)] = value;
  expect(() => restoreState(state)).toThrow(`its ${named} is wrong`);
});

test('a state cannot name a file to be written', () => {
  const state = readSavedState(saved);
  state.program.settings.tapeOut = '/home/notes.txt';
  const files = memoryFiles({
    [MAIN]: ` org $4000\n${SOURCE}\n`,
    '/project/a.state': writeSavedState(state),
  });
  const built = build({ program: 'a.state' }, '/project', files);
  expect(built.assembly).toBeDefined();
  expect(built.settings.tapeOut).toBeUndefined();
});
