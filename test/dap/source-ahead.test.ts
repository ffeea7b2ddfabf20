import { expect, test } from 'vitest';
import { TestClient } from '../support/test-client';
import { MAIN } from '../support/test-machine';

const SOURCE = ' org $4000\nstart nop\nloop inca\n incb\n sta total\n bra loop\ntotal fcb 0\n';

/** Stopped at INCA, with the file then saved in a way that cannot be patched in. */
async function ahead(added = ' mul\n mul\n') {
  const client = await new TestClient(SOURCE).runTo('inca');
  client.files[MAIN] = SOURCE.replace('loop', `${added}loop`);
  await client.request('wyvern/patch', {}).catch(() => {});
  return client;
}

test.each([
  ['a refused patch', ' mul\n mul\n'],
  ['a save with errors', ' mul\n oops\n'],
])('after %s, the arrow, breakpoints and values are on the lines that they mean', async (_, added) => {
  const client = await ahead(added);
  expect(await client.stoppedLine()).toBe('loop inca');
  expect(await client.breakAt(['mul', 'sta total'])).toMatchObject([
    { verified: false, message: expect.stringMatching(/new or changed/) },
    { verified: true, line: 7 },
  ]);
  expect([await client.go('continue'), await client.number('byte(pc)')]).toEqual(['sta total', 0xb7]);
  const { values } = await client.request('wyvern/inlineValues', { frameId: 1 });
  expect(values.find(({ text }) => text.includes('total')).line).toBe(7);
  const source = { path: MAIN };
  const { breakpoints } = await client.request('breakpointLocations', { source, line: 1, endLine: 9 });
  expect(breakpoints.map(({ line }) => line)).toEqual([2, 5, 6, 7, 8]);
  const { targets } = await client.request('gotoTargets', { source, line: 6 });
  expect(targets).toMatchObject([{ line: 6, instructionPointerReference: '0x4002' }]);
  await expect(client.request('gotoTargets', { source, line: 3 })).rejects.toThrow('new or changed');
});

test('the client is told until the program has caught up, and waiting breakpoints then bind', async () => {
  const client = await ahead();
  await client.breakAt(['mul']);
  expect(client.bodies('wyvern/sourceAhead')).toEqual([{ paths: [MAIN] }]);
  expect(await client.go('restart')).toBe('mul');
  expect(client.bodies('wyvern/sourceAhead').at(-1)).toEqual({ paths: [] });
});

test('a line that the editor no longer has is shown in the text that was built, which takes breakpoints', async () => {
  const client = await new TestClient(SOURCE).runTo('inca');
  client.files[MAIN] = SOURCE.replace('loop inca\n incb\n', '');
  const [{ source, line }] = await client.frames();
  expect([source.name, line]).toEqual(['main.asm (as built)', 3]);
  expect((await client.request('source', { source, sourceReference: source.sourceReference })).content).toBe(
    SOURCE,
  );
  await client.request('setBreakpoints', { source, breakpoints: [{ line: 4 }] });
  await client.untilStopped('continue');
  expect(await client.frames()).toMatchObject([{ source, line: 4 }]);
});

test('unsaved text is followed too, and is no cause for the mark', async () => {
  const client = await new TestClient(SOURCE).runTo('inca');
  await client.request('wyvern/editorText', { path: MAIN, text: `; one\r\n; two\r\n${SOURCE}` });
  expect((await client.frames())[0].line).toBe(5);
  await client.request('wyvern/editorText', { path: MAIN });
  expect([(await client.frames())[0].line, client.bodies('wyvern/sourceAhead')]).toEqual([3, []]);
});

test('a breakpoint that the client has not sent again moves with its line when the program is patched', async () => {
  const client = await new TestClient(SOURCE).runTo('inca');
  await client.breakAt(['sta total']);
  client.files[MAIN] = `; one\n; two\n${SOURCE}`;
  await client.request('wyvern/patch', {});
  expect(await client.go('continue')).toBe('sta total');
  expect(client.bodies('breakpoint').at(-1).breakpoint.line).toBe(7);
});

test('a message names a line as the editor has it', async () => {
  const client = await ahead();
  await client.watchData('total');
  expect((await client.untilStopped('continue')).text).toMatch(/written by main.asm:7$/);
});
