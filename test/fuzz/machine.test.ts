import fc from 'fast-check';
import { expect } from 'vitest';
import { BOARD_TYPES } from '../../src/boards/catalogue';
import { Debugger } from '../../src/debugger/debugger';
import { Inspector } from '../../src/debugger/inspection/inspector';
import { readSavedState, writeSavedState } from '../../src/formats/saved-state';
import { Machine } from '../../src/machine/machine';
import { build } from '../../src/project/build';
import { launch } from '../../src/project/launch';
import { restoreState, saveState } from '../../src/project/states/saved-states';
import { memoryFiles } from '../support/memory-files';
import { digest, randomMachine } from '../support/random-machines';
import { anyIndex, edits, fuzz, mutated, replacements, unlessRefused, withReplaced } from './fuzz';

const BOARDS = BOARD_TYPES.map(({ name }) => name);
const start = { cycles: 0, frames: 0 };
const stateOf = (machine) => saveState({ machine, start, build: { settings: {} } }, [], '/p.state');

function runAndLook(machine, cycles) {
  for (const display of machine.displays) display.drawing = true;
  machine.peripherals.speaker.listen(true);
  const end = machine.cycles + cycles;
  machine.run({ cycles: end, confirm: () => false });
  expect(machine.cycles).toBeGreaterThanOrEqual(end);
  for (const display of machine.displays) {
    for (const { width, height, pixels } of [display.still(), display.lastFrame(), display.frameSoFar()])
      expect(pixels.length).toBeGreaterThanOrEqual(width * height);
    display.text();
  }
  const session = new Debugger({ machine, build: { settings: {}, diagnostics: [] }, warnings: [], start });
  new Inspector(session).chips();
}

const writes = fc.array(fc.tuple(anyIndex, fc.nat(255), fc.nat(600)), { maxLength: 150, size: 'max' });

fuzz(
  'random bytes as code, with random writes to every chip and board, leave a state that can be saved',
  15,
  fc.tuple(
    randomMachine,
    fc.constantFrom(...BOARDS),
    fc.uint8Array({ minLength: 251, maxLength: 251 }),
    writes,
  ),
  ([config, board, code, pokes]) => {
    const machine = new Machine({ ...config, boards: [board], roms: { system: Buffer.alloc(0x4000, code) } });
    for (const display of machine.displays) display.drawing = true;
    const { first, last } = machine.boards[0].ports;
    for (const [index, value, cycles] of pokes) {
      const port = index >> 1;
      machine.poke(index & 1 ? first + (port % (last - first + 1)) : 0xff00 + (port & 0xff), value);
      // Random code soon halts or waits for ever.
      Object.assign(machine.cpu, { pc: index & 0xffff, activity: 0 });
      machine.run({ cycles: machine.cycles + cycles });
    }
    runAndLook(machine, 20_000);
    const restored = restoreState(readSavedState(stateOf(machine))).machine;
    expect(digest(restored.save())).toBe(digest(machine.save()));
  },
);

const states = fc.sample(randomMachine, { seed: 1, numRuns: BOARDS.length }).map((config, index) => {
  const machine = new Machine({ ...config, boards: [BOARDS[index]] });
  machine.input({ kind: 'type', text: 'A' });
  machine.run({ cycles: 30_000 + 1000 * index });
  return stateOf(machine);
});
const contents = states.map(readSavedState);

function resume(bytes) {
  const files = memoryFiles({ '/p.state': bytes });
  const launched = unlessRefused(() => launch(build({ program: '/p.state' }, '/', files), files));
  if (launched) runAndLook(launched.machine, 20_000);
}

fuzz(
  'damaged saved states',
  30,
  fc.tuple(fc.nat(states.length - 1), edits(fc.nat(255))),
  ([index, changes]) => resume(mutated(states[index], changes)),
);

fuzz(
  'saved states with a right checksum over wrong contents',
  30,
  fc.tuple(
    fc.nat(states.length - 1),
    replacements.filter(({ length }) => length > 0),
  ),
  ([index, changes]) => resume(writeSavedState(withReplaced(contents[index], changes))),
);
