import { expect, test } from 'vitest';
import { ConsoleOpenings, consoleOptions } from '../../src/extension/console-policy';
import { TestClient } from '../support/test-client';

const ON_DEMAND = consoleOptions({}, undefined);

/** The outputs so far for which the console opens. */
const opensFor = (client, session, openings = new ConsoleOpenings()) =>
  client
    .bodies('output')
    .filter((body) => openings.isDue(session, body))
    .map(({ output }) => output);

test.each([
  ['nothing is chosen', {}, undefined, 'neverOpen', true],
  [
    'launch.json chooses',
    { internalConsoleOptions: 'openOnSessionStart' },
    'neverOpen',
    'openOnSessionStart',
    false,
  ],
  ['the setting chooses', {}, 'openOnFirstSessionStart', 'openOnFirstSessionStart', false],
  ['a launch is repeated', ON_DEMAND, undefined, 'neverOpen', true],
  ['a launch is repeated with a new setting', ON_DEMAND, 'openOnSessionStart', 'openOnSessionStart', false],
])('where %s', (_, configuration, setting, internalConsoleOptions, consoleOpensOnDemand) => {
  expect(consoleOptions(configuration, setting)).toEqual({ internalConsoleOptions, consoleOpensOnDemand });
});

test('a log point, the printer and a lost tape each open it once in a session, unless the user refuses', async () => {
  const source = `ROM_SEND_TO_PRINTER equ $800F
ROM_MOTOR_OFF equ $8018
ROM_WRITE_LEADER equ $801B
 org $4000
start lda #'A
again jsr ROM_SEND_TO_PRINTER
 inca
 pshs a
 jsr ROM_WRITE_LEADER
 jsr ROM_MOTOR_OFF
 puls a
 bra again
`;
  const client = await new TestClient(source).runTo(undefined, { tapeOut: '/project/main.asm' });
  await client.setLineBreakpoints([{ at: 'inca', logMessage: 'logged' }, { at: 'bra again' }]);
  await client.go('continue');
  await client.go('continue');
  expect(client.output()).toContain('B');
  expect(opensFor(client, { id: 'a', configuration: ON_DEMAND }).sort()).toEqual([
    expect.stringContaining('main.asm'),
    'A',
    'logged\n',
  ]);
  expect(opensFor(client, { id: 'a', configuration: consoleOptions({}, 'neverOpen') })).toEqual([]);
});

test('a launch warning opens it, but not at every launch', async () => {
  const client = await new TestClient(' org $100\nstart rts\n fill 0,$20\n end start\n').open();
  const openings = new ConsoleOpenings();
  expect(opensFor(client, { id: 'a', configuration: ON_DEMAND }, openings)).toEqual([
    expect.stringContaining('starts with interrupts masked'),
  ]);
  expect(opensFor(client, { id: 'b', configuration: ON_DEMAND }, openings)).toEqual([]);
});

test('what is shown elsewhere leaves it closed', async () => {
  const source = ' org $4000\nstart clr flag\n warning look\n jsr $B051\nflag fcb 1\n end start\n';
  const client = await new TestClient(source).runTo();
  await client.watchData('flag');
  await client.go('continue');
  await client.go('continue');
  expect(client.bodies('output')).toHaveLength(3);
  expect(opensFor(client, { id: 'a', configuration: ON_DEMAND })).toEqual([]);
});
