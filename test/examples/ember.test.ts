import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { TestMachine } from '../support/test-machine';

// What the game's own *.test.asm files cannot see: its outer loop, which never returns, and the DAC's wave.

function ember() {
  const sources = ['examples/ember', 'include'].flatMap((folder) =>
    readdirSync(folder).map((name) => [`/project/${name}`, readFileSync(`${folder}/${name}`, 'utf8')]),
  );
  const game = new TestMachine(' include "ember.asm"', {}, Object.fromEntries(sources));
  game.vdg.drawing = false;
  return game;
}

test('a lost game starts again only when SPACE is pressed afresh', () => {
  const game = ember().type(' ').runTo('show_game_over').hold('SPACE').runFrames(20);
  expect(game.text()).toContain('GAME OVER');
  expect(game.bytes('lives', 1)).toEqual([0]);
  game.hold().runFrames(5).hold('SPACE').runTo('play_frame');
  expect(game.bytes('lives', 1)).toEqual([3]);
});

test('breathing fire swings the DAC, more softly each frame', () => {
  const game = ember().hold('SPACE').runTo('play_sound');
  const { machine } = game;
  const peaks = [];
  for (let count = 0; count < 9; count++) {
    let peak = 0;
    for (const frame = machine.frames; machine.frames === frame; machine.step()) {
      peak = Math.max(peak, machine.mainboard.pia1.a.output >> 2);
    }
    peaks.push(peak);
    game.runTo('play_frame');
  }
  expect(peaks).toEqual([16, 14, 12, 10, 8, 6, 4, 2, 0]);
});
