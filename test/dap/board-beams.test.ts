import { describe, expect, test } from 'vitest';
import { BOARDS } from '../boards/text-board-rig';
import { TestClient } from '../support/test-client';

/** A WordPak II, at 59.72 Hz, whose first and last cells are inverted together in each vertical blanking. */
const FLASH = `; wyvern: board=wordpak2
 org $4000
 orcc #$50
 ldx #table
 clra
set ldb ,x+
 std $FF98
 inca
 cmpa #12
 bne set
shown lda $FF98
 bita #$20
 bne shown
blanking lda $FF98
 bita #$20
 beq blanking
 com <$80
 ldx #0
 bsr store
 ldx #1919
 bsr store
 bra shown
store tfr x,d
 pshs b
 tfr a,b
 lda #18
 std $FF98
 inca
 puls b
 std $FF98
 lda <$80
 anda #$80
 sta $FF9B
 rts
table fcb ${BOARDS.wordpak2[2].join(',')}`;
const display = 'wordpak2';

const last = (client, wanted, name = display) =>
  client.screenMessages.findLast(({ kind, display }) => kind === wanted && display === name);
const beam = async (client, name = display) =>
  (await client.request('wyvern/timing', { display: name })).beam;
const breakOn = async (client, ...breakpoints) =>
  (await client.request('setFunctionBreakpoints', { breakpoints })).breakpoints;

/** The frame that follows a message, once the machine has stopped. */
async function frameAfter(client, message, name = display) {
  const stopped = message.kind.startsWith('advance') && client.waitForEvent('stopped');
  client.fromScreen(message);
  await stopped;
  client.fromScreen({ kind: 'shown', display: name });
  return last(client, 'frame', name);
}

/** The first dot of the first cell, and of the last. */
function corners({ picture: { pixels, width, active } }) {
  const at = (x, y) => pixels[(active.y + y) * width + active.x + x];
  return `${at(0, 0)}${at(632, 230)}`;
}

async function afterFrames(count) {
  const client = await new TestClient(FLASH).runTo();
  await breakOn(client, { name: `beam ${display} 100`, hitCondition: `${count}` });
  await client.untilStopped('continue');
  await breakOn(client);
  client.fromScreen({ kind: 'watch', displays: ['vdg', display] });
  return client;
}

describe("a board's beam", () => {
  test('is stepped by request, and the VDG stays the default', async () => {
    const client = await afterFrames(2);
    await client.untilStopped('wyvern/stepBeam', { unit: 'line', display });
    expect((await beam(client)).line).toBe(101);
    await client.untilStopped('wyvern/stepBeam', { unit: 'frame', display });
    expect((await beam(client)).line).toBe(0);
    await client.untilStopped('wyvern/stepBeam', { unit: 'frame' });
    expect(await client.request('wyvern/timing')).toMatchObject({ display: 'vdg', beam: { line: 255 } });
    await expect(client.request('wyvern/stepBeam', { unit: 'line', display: 'dtda' })).rejects.toThrow(
      'this machine has vdg, wordpak2',
    );
  });

  test('is stepped from the screen, which shows each whole frame', async () => {
    const client = await afterFrames(3);
    const { scan } = await frameAfter(client, { kind: 'advanceLine', display });
    expect(scan.beam.y - scan.area.y).toBe(101);
    const frames = [];
    while (frames.length < 4) frames.push(await frameAfter(client, { kind: 'advanceFrame', display }));
    expect(frames.map(corners).join(' ')).toMatch(/^(00 11 00 11|11 00 11 00)$/);
    expect(frames.map((frame) => frame.scan)).toEqual(Array(4).fill(undefined));
    client.fromScreen({ kind: 'shown', display: 'vdg' });
    expect(last(client, 'frame', 'vdg').scan).toBeDefined();
  });

  test.each([
    ['wordpak2', FLASH, 80 * 20, 200],
    ['dgd1v', '; wyvern: board=dgd1v\n org $4000\nidle bra idle', 64 * 200, 400],
  ])('on the %s draws the rest of a frame in which there is an edit', async (name, source, offset, y) => {
    const client = await new TestClient(source).runTo();
    await breakOn(client, { name: `beam ${name} 100`, hitCondition: '4' });
    await client.untilStopped('continue');
    await client.request('writeMemory', { memoryReference: `${name}.video:${offset}`, data: btoa('\x80') });
    client.fromScreen({ kind: 'watch', displays: [name] });
    const { pixels, width, active } = (
      await frameAfter(client, { kind: 'advanceFrame', display: name }, name)
    ).picture;
    expect(pixels[(active.y + y) * width + active.x]).toBe(1);
  });

  test('has a breakpoint for each point, which stops there', async () => {
    const client = await afterFrames(2);
    const point = { display, x: 24 + 30 * 8 + 5, y: 16 + 120 };
    const expected = { beam: { line: 120, cycle: 30 }, breakpoint: 'beam wordpak2 120,30' };
    expect(await client.request('wyvern/pixel', point)).toMatchObject(expected);
    expect(await client.request('wyvern/pixelWriters', point)).toMatchObject(expected);
    const [{ id }] = await breakOn(client, { name: expected.breakpoint, condition: 'cycles > 100000' });
    expect((await client.untilStopped('continue')).hitBreakpointIds).toEqual([id]);
    expect(await client.number('cycles / 100000')).toBe(1);
    expect(await beam(client)).toEqual({ line: 120, cycle: expect.toSatisfy((at) => at >= 30 && at < 42) });
  });

  test('says which places it cannot reach, and changes its mind with the CRTC', async () => {
    const client = await new TestClient(FLASH).runTo(undefined, { boards: [display, 'dgd1v'] });
    expect(await beam(client)).toBeUndefined();
    const names = ['dtda 1', 'dgd1v 525', 'wordpak2 0,256', 'wordpak2 300', 'WordPak2 269,110'];
    const set = await breakOn(client, ...names.map((name) => ({ name: `beam ${name}` })));
    expect(set.map(({ verified, message }) => verified || message)).toEqual([
      expect.stringContaining('no display "dtda"'),
      expect.stringContaining('0 to 524, and its columns 0 to 49'),
      expect.stringContaining('columns 0 to 255'),
      true,
      true,
    ]);
    const told = () => client.bodies('breakpoint').map(({ breakpoint }) => breakpoint);
    expect((await client.untilStopped('continue')).hitBreakpointIds).toEqual([set[4].id]);
    expect(told()).toMatchObject([
      { id: set[3].id, verified: false, message: expect.stringContaining('0 to 269') },
    ]);
    for (const [address, value] of [
      ['$FF98', '4'],
      ['$FF99', '40'],
    ])
      await client.request('setExpression', { expression: `byte(${address})`, value });
    for (const { id } of [set[4], set[3]])
      expect((await client.untilStopped('continue')).hitBreakpointIds).toEqual([id]);
    expect(told().slice(1)).toEqual([{ id: set[3].id, verified: true }]);
  });
});

test('each watched display has a timeline in its own frames, with a whole frame at each', async () => {
  const client = await afterFrames(60);
  const [board, vdg] = [last(client, 'timeline'), last(client, 'timeline', 'vdg')];
  expect([board.now - board.origin, vdg.now - vdg.origin]).toEqual([59, 49]);
  expect([board, vdg].map(({ secondsPerFrame }) => Math.round(1 / secondsPerFrame))).toEqual([60, 50]);
  const seen = [];
  for (let frame = board.now - 14; frame <= board.now; frame++) {
    seen.push(corners(await frameAfter(client, { kind: 'scrub', frame, display })));
    expect(last(client, 'timeline')).toMatchObject({ now: frame, last: board.last, inPast: true });
    expect((await beam(client)).line).toBe(0);
  }
  expect(seen.join(' ')).toMatch(/^((00 11 ){7}00|(11 00 ){7}11)$/);
});

describe('a blank picture', () => {
  const TO_VDG = ' org $4000\nagain com $0400\n bra again';

  test("comes with its board's reason, stopped or running, and the VDG's with none", async () => {
    const client = await new TestClient(TO_VDG).runTo(undefined, { boards: ['dtda'] });
    client.fromScreen({ kind: 'watch', displays: ['vdg', 'dtda'] });
    expect(last(client, 'frame', 'dtda').blank).toContain('not programmed');
    expect(last(client, 'frame', 'vdg').blank).toBeUndefined();
    await client.request('continue', { threadId: 1 });
    client.screenMessages.length = 0;
    client.fromScreen({ kind: 'shown', display: 'dtda' });
    await expect.poll(() => last(client, 'frame', 'dtda')?.blank).toContain('not programmed');
  });

  test('that the beam drew before memory changed says so, and a lit one says nothing', async () => {
    const source = ' org $4000\n com $C000\ndone bra done';
    const client = await new TestClient(source).runTo('done', { boards: ['dgd1v'] });
    expect((await frameAfter(client, { kind: 'watch', displays: ['dgd1v'] }, 'dgd1v')).blank).toBeUndefined();
    expect((await frameAfter(client, { kind: 'view', view: 'beam' }, 'dgd1v')).blank).toContain(
      'yet to draw',
    );
  });
});
