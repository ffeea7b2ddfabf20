import { expect, test } from 'vitest';
import { Debugger } from '../../src/debugger/debugger';
import { destinationOf } from '../../src/debugger/replay/destination';
import { ticksAt } from '../../src/debugger/replay/frame-time';
import { Replay } from '../../src/debugger/replay/replay';
import { nodeFiles } from '../../src/host/node/node-files';
import { resolve } from '../../src/host/paths';
import { build } from '../../src/project/build';
import { launch } from '../../src/project/launch';

const MOVES = [['SPACE'], ['DOWN', 'SPACE'], ['RIGHT'], ['UP', 'SPACE'], ['LEFT'], []];

function ember(edit = (text) => text, limits?) {
  const files = {
    ...nodeFiles,
    builtInIncludes: resolve(process.cwd(), 'include'),
    read(path) {
      const bytes = nodeFiles.read(path);
      return path.endsWith('/ember.asm') ? Buffer.from(edit(Buffer.from(bytes).toString())) : bytes;
    },
  };
  return new Debugger(
    launch(build({ program: 'examples/ember/ember.asm' }, process.cwd(), files), files),
    limits,
  );
}

function game({ machine, sources }) {
  const words = ['seed', 'score', 'wyvern'].map((name) => machine.peekWord(sources.symbol(name).value));
  return {
    words,
    frames: machine.frames,
    picture: Buffer.from(machine.displays[0].still().pixels).toString('hex'),
  };
}

test('Ember with lines added is the same game, though history has dropped its start', () => {
  const old = ember(undefined, { frames: 48, bytes: 2 ** 30 });
  old.start();
  for (let move = 0; move < 60; move++) {
    old.input({ kind: 'keys', down: MOVES[move % MOVES.length] });
    old.run(Infinity, ticksAt(old.launch, 15 * (move + 1)));
  }
  old.tripwires.setBreakpoints('all', [{ id: 1, kind: 'label', name: 'draw_shape', hitCondition: '2' }]);
  expect(old.run(Infinity).kind).toBe('breakpoint');
  expect(old.player.history.start.frames).toBeGreaterThan(800);

  const session = ember((text) => text.replace('inc     clock', 'mul\n mul\n mul\n inc clock'));
  const work = new Replay(session, destinationOf(old)).run();
  let step = work.next();
  while (!step.done) step = work.next();
  expect(step.value).toEqual({ stop: { kind: 'step' }, short: false, notes: [] });
  expect(session.machine.cpu.pc).toBe(old.machine.cpu.pc + 3);
  expect(game(session)).toEqual(game(old));
});
