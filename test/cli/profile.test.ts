import { expect, test } from 'vitest';
import { folderWith } from '../support/command-line';

const files = {
  'my game.asm': `
        org $4000
start   bsr work
        sync
        bra start
work    mul
        rts
        end start
`,
};

test('--profile adds the table, and changes nothing else', () => {
  const { wyvern } = folderWith(files);
  const run = (...more) => wyvern('run', 'my game.asm', '--frames', '3', ...more).stdout;
  expect(run('--profile')).toMatch(/^work +3 +48 +0\.1% +48 +0\.1% +16 +my game\.asm:6$/m);
  const { profile, ...report } = JSON.parse(run('--profile', '--json'));
  expect(report).toEqual(JSON.parse(run('--json')));
  const { routines, interrupts, idle } = profile;
  expect([...routines, ...interrupts].reduce((sum, { self }) => sum + self, idle)).toBe(report.cycles);
});

test('--cpuprofile writes a tree whose samples last as long as its hits say', () => {
  const { wyvern, read } = folderWith(files);
  const { cycles } = JSON.parse(
    wyvern('run', 'my game.asm', '--frames', '3', '--json', '--cpuprofile', 'out').stdout,
  );
  const { nodes, samples, timeDeltas, startTime, endTime } = JSON.parse(read('out'));
  expect(endTime - startTime).toBe(cycles);
  expect(timeDeltas).toHaveLength(samples.length);
  expect(nodes.flatMap(({ children }) => children).sort()).toEqual(nodes.slice(1).map(({ id }) => id));
  for (const { id, hitCount } of nodes)
    expect(
      timeDeltas.slice(1).reduce((sum, delta, index) => sum + (samples[index] === id ? delta : 0), 0),
    ).toBe(hitCount);
  expect(nodes.find(({ callFrame }) => callFrame.functionName === 'work')).toMatchObject({
    hitCount: 48,
    callFrame: { url: expect.stringMatching(/^file:\/\/\/.*my%20game\.asm$/), lineNumber: 5 },
  });
});
