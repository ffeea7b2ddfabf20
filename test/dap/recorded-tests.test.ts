import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runFile } from '../../src/testing/run-file';
import { memoryFiles } from '../support/memory-files';
import { TestClient } from '../support/test-client';
import { MAIN } from '../support/test-machine';

const PATH = '/project/tests/game.test.asm';

function ember() {
  const paths = ['examples/ember', 'include'].flatMap((folder) =>
    readdirSync(folder).map((name) => [folder, name]),
  );
  return Object.fromEntries(
    paths.map(([folder, name]) => [`/project/${name}`, readFileSync(`${folder}/${name}`, 'utf8')]),
  );
}

/** The failure, if there is one. */
function run({ files }, path = PATH) {
  const { diagnostics, tests } = runFile(path, { files: memoryFiles(files), writeFile: () => undefined });
  expect(diagnostics).toEqual([]);
  expect(tests).toHaveLength(1);
  return tests[0].failure?.message;
}

async function play(client, frames, event) {
  client.fromScreen({ kind: 'input', event });
  for (let frame = 0; frame < frames; frame++)
    await client.untilStopped('wyvern/stepBeam', { unit: 'frame' });
}

test('a game of Ember passes as a test, survives added lines, and fails when the game changes', async () => {
  const client = await new TestClient(ember()).runTo(undefined, {
    program: '/project/ember.asm',
    machine: 'coco2',
  });
  await play(client, 60, { kind: 'type', text: '; "é ' });
  await play(client, 20, { kind: 'keys', down: ['SPACE', ';'] });
  await play(client, 20, { kind: 'joystick', side: 'left', x: 0, y: 63, fire: false });
  await play(client, 12, { kind: 'keys', down: ['RIGHT', 'DOWN'] });
  await play(client, 170, { kind: 'keys', down: ['SPACE'] });
  const { paths, frames } = await client.request('wyvern/saveTest', { path: PATH });
  expect([paths, frames]).toEqual([[PATH, '/project/tests/game.test.png'], 283]);
  expect(new TextDecoder().decode(client.files[PATH])).toMatch(
    /machine=coco2[^]*; @at 100\S* hold RIGHT DOWN/,
  );
  expect(new TextDecoder().decode(client.files[PATH])).toContain('assert bytes(score)');
  expect(run(client)).toBeUndefined();

  const change = (from, to) =>
    (client.files['/project/ember.asm'] = client.files['/project/ember.asm'].replace(from, to));
  change('inc     clock', `${' mul\n'.repeat(9)} inc clock`);
  expect(run(client)).toBeUndefined();
  change('lbsr    move_wyvern', 'lbsr move_wyvern\n lbsr move_wyvern');
  expect(run(client)).toMatch(/is false/);

  await client.untilStopped('restart', {
    arguments: { program: PATH, test: 'test_recording', speed: 'unlimited', stopOnEntry: true },
  });
  expect((await client.untilStopped('continue')).text).toMatch(/is false at game.test.asm/);
});

test('a program that returns is checked as it returns', async () => {
  const client = await new TestClient(' org $0200\nstart inc count\n rts\ncount fcb 4\n').runTo();
  await client.untilStopped('continue');
  await client.request('wyvern/saveTest', { path: PATH });
  expect(run(client)).toBeUndefined();
  client.files[MAIN] = client.files[MAIN].replace('inc', 'dec');
  expect(run(client)).toBe('assert bytes(count) == $05 is false');
});

test('it replaces an earlier recording and nothing else', async () => {
  const mine = { '/project/mine.test.asm': ' nop\n', '/project/art.test.png': 'art' };
  const client = await new TestClient({ [MAIN]: ' org $4000\nloop bra loop\n', ...mine }).runTo();
  const save = (path) => client.request('wyvern/saveTest', { path });
  await expect(save(MAIN)).rejects.toThrow(/must end in .test.asm/);
  await expect(save('/project/mine.test.asm')).rejects.toThrow(/there already/);
  await expect(save('/project/art.test.asm')).rejects.toThrow(/art.test.png is there already/);
  expect(client.files).toMatchObject(mine);
  await save(PATH);
  await play(client, 3, { kind: 'reset', cold: true });
  await save(PATH);
  expect(new TextDecoder().decode(client.files[PATH])).toContain('reset cold');
  expect(run(client)).toBeUndefined();
});

test('a recording that comes to a fault is refused', async () => {
  const client = await new TestClient(' org $4000\n sync\n jsr $8100\n').runTo();
  await client.untilStopped('continue');
  await expect(client.request('wyvern/saveTest', { path: PATH })).rejects.toThrow(/would fail in frame 1/);
  expect(client.files[PATH]).toBeUndefined();
});

test('@at acts at its time, outlasts the cycle limit, and names what is malformed', () => {
  const withLines = (...lines) => ({
    files: {
      [PATH]: ` org $4000\ntest_a\n${lines.map((line) => ` ; ${line}\n`).join('')} nop\nloop bra loop\n`,
    },
  });
  expect(
    run(withLines('@limit 10', '@at 3 end', '@at 2+100 assert beam.cycle >= 43 && beam.cycle < 47')),
  ).toBeUndefined();
  expect(run(withLines('@at 2 assert cycles < 100', '@at 3 end'))).toBe('assert cycles < 100 is false');
  expect(run(withLines('@limit 10', '@at 2 release'))).toMatch(/had not returned/);
  for (const line of ['@at soon end', '@at 2 limit 5', '@at 2 hold NOTHING', '@at 2 reset now']) {
    const { diagnostics } = runFile(PATH, { files: memoryFiles(withLines(line).files) });
    expect(diagnostics).toMatchObject([
      { severity: 'error', message: expect.stringContaining('@at cannot be followed') },
    ]);
  }
});
