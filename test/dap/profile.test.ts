import { expect, test } from 'vitest';
import { TestClient } from '../support/test-client';
import { MAIN } from '../support/test-machine';

const game = (frames, setUp = '') => `
        org $4000
start   ${setUp}
        ldy #${frames}
frame   sync
        bsr work
        leay -1,y
        bne frame
        nop ; done
        nop ; after
        rts
work    ldx #700
spin    leax -1,x
        bne spin
        rts
`;
const WORK = 3 + 700 * 8 + 5;

test('each stretch has the cycles that the machine counted', async () => {
  const client = await new TestClient(game(60)).runTo('done');
  const profile = (stretch) => client.request('wyvern/profile', { stretch });
  const { cycles } = await client.request('wyvern/timing');

  const all = await profile('history');
  expect(all).toMatchObject({ from: 0, to: cycles, cycles });
  expect([...all.routines, ...all.interrupts].reduce((sum, { self }) => sum + self, all.idle)).toBe(cycles);
  expect(all.routines[1]).toMatchObject({
    name: 'work',
    calls: 60,
    worst: WORK,
    source: { path: MAIN },
    line: client.lineOf('ldx #700'),
  });
  expect(all.files[0].lines).toContainEqual({
    line: client.lineOf('bne spin'),
    runs: 42_000,
    cycles: 126_000,
    inCalls: 0,
    idle: 0,
  });

  expect((await profile('frame')).cycles).toBe(17_784);
  expect((await profile('second')).cycles / 17_784).toBeCloseTo(50, 0);
  expect((await profile({ unit: 'frames', from: 10, to: 20 })).cycles).toBe(177_840);
  expect(await profile({ unit: 'cycles', from: 0, to: 4 })).toMatchObject({ cycles: 4 });
  await client.go('next');
  expect(await profile('sinceStop')).toMatchObject({ from: cycles, cycles: 2 });
});

test('a stretch that makes no sense is refused with the reason', async () => {
  const client = await new TestClient(game(3)).runTo('done');
  const profile = (stretch) => client.request('wyvern/profile', { stretch });
  await expect(profile('week')).rejects.toThrow('expected frame, second, sinceStop, history');
  await expect(profile({ unit: 'frames', from: 9, to: 12 })).rejects.toThrow('has frames 0 to 3');
  await expect(profile({ unit: 'cycles', from: 9, to: 2 })).rejects.toThrow('must end after it begins');
});

test('before anything has run the profile is empty', async () => {
  const client = await new TestClient(game(3)).runTo();
  expect(await client.request('wyvern/profile')).toMatchObject({ cycles: 0, routines: [], files: [] });
  expect((await client.request('wyvern/frameBands')).bands).toEqual([]);
});

test('a long profile reports progress, lets other requests through, and can be cancelled', async () => {
  const client = new TestClient(game(1500));
  await client.request('initialize', { adapterID: 'wyvern', supportsProgressReporting: true });
  await client.request('launch', { program: MAIN, dialect: 'lwasm', speed: 'unlimited' });
  await client.untilStopped('configurationDone');
  const started = client.waitForEvent('progressStart');
  const refused = expect(client.request('wyvern/profile', { stretch: 'history' })).rejects.toThrow(
    'cancelled',
  );
  const { progressId, cancellable } = (await started).body;
  expect(cancellable).toBe(true);
  await client.request('cancel', { progressId });
  await refused;
  expect(client.bodies('progressEnd')).toEqual([{ progressId }]);
});

test.each([
  ['slow', '', 57],
  ['fast', 'sta $FFD9', 114],
])('bands cover each scan line once at the %s rate', async (_, setUp, cyclesPerLine) => {
  const client = await new TestClient(game(5, setUp)).runTo('done');
  const { beam } = await client.request('wyvern/timing');
  const { bands, scan } = await client.request('wyvern/frameBands');
  const lines = (some) => some.reduce((sum, { from, to }) => sum + to - from, 0);
  expect(lines(bands)).toBeCloseTo(scan.area.height, 0);
  expect(bands.every(({ from, to }) => from >= 0 && from < to && to <= scan.area.height)).toBe(true);
  expect(Math.floor(bands.at(-1).to)).toBe(beam.line);
  const work = bands.filter(({ name }) => name === 'work');
  expect(lines(work)).toBeCloseTo(WORK / cyclesPerLine, 1);
  expect(work[0].line).toBe(client.lineOf('ldx #700'));
  expect(bands.find(({ kind }) => kind === 'idle').line).toBe(client.lineOf('sync'));
});

test("a board's bands go by its own scan", async () => {
  const client = await new TestClient(game(8)).runTo('done', { boards: ['dgd1v'] });
  const { bands, scan } = await client.request('wyvern/frameBands', { display: 'dgd1v' });
  expect(scan.area.height).toBeGreaterThan(312);
  expect(bands.reduce((sum, { from, to }) => sum + to - from, 0)).toBeCloseTo(scan.area.height, 0);
});
