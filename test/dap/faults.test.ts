import { expect, test } from 'vitest';
import { FAULT_NAMES } from '../../src/debugger/faults/fault';
import { folderWith } from '../support/command-line';
import { TestClient } from '../support/test-client';

async function firstStop(text, filters = FAULT_NAMES) {
  const client = await new TestClient(` org $4000\n${text}\n`).runTo();
  await client.request('setExceptionBreakpoints', { filters });
  return { client, stop: await client.untilStopped('continue') };
}

const CASES = [
  [
    'illegalOpcode',
    ' ldx #$1B39\n stx $5000\n jsr $5000\n rts',
    /\$1B at \$5000 is not a documented/,
    '($5000)',
  ],
  ['runningIntoData', ' clra\n fcc "999"', /into the data at main\.asm:3/, 'clra'],
  ['runningIntoData', ' clra', /off the end of the code/, 'clra'],
  ['unwrittenRead', ' lda lives\n rts\nlives rmb 1', /lives \(\$4004\) is read before/i, 'lda lives'],
  ['romWrite', ' sta $A000\n rts', /\$A000 is in ROM/, 'sta $A000'],
  [
    'stackIntoCode',
    ' lds #$4020\nloop pshs a\n bra loop\n nop',
    /stack has grown down to \$4007/,
    'loop pshs a',
  ],
  [
    'unacknowledgedInterrupt',
    ' ldx #tick\n stx $010D\nidle bra idle\ntick rti',
    /IRQ from FS.*must read \$FF02/,
    'tick rti',
  ],
];

test.each(CASES)('%s stops at the line at fault and explains', async (filter, text, message, line) => {
  const { client, stop } = await firstStop(text, [filter]);
  expect(stop).toMatchObject({ reason: 'exception', text: expect.stringMatching(message) });
  expect((await client.request('exceptionInfo', { threadId: 1 })).description).toBe(stop.text);
  expect(await client.stoppedLine()).toBe(line);
});

test.each([
  ['an opcode that swallows the next instruction', ' fcb $8C\n lda #1\n rts'],
  ['code copied into reserved bytes', ' lda #$39\n sta room\n jmp room\nroom rmb 1'],
  [
    'CLR, pulls and a look past the last instruction',
    ' clr lives\n pshs a\n puls a\n lda lives\n rts\nlives rmb 2',
  ],
  [
    "the firmware's own work",
    ' jsr [$A000]\n jsr [$A00A]\n jsr [$A002]\n ldb #9\nwait sync\n decb\n bne wait\n rts',
  ],
  ['code that changes itself', ' inc next+1\nnext lda #0\n rts'],
])('no fault is found in %s', async (_, text) => {
  expect((await firstStop(text)).stop.reason).toBe('returned');
});

test('a fault can be continued from, and is not reported unless asked for', async () => {
  const { client } = await firstStop(' sta $A000\n rts');
  expect((await client.untilStopped('continue')).reason).toBe('returned');
  expect((await firstStop(' sta $A000\n rts', [])).stop.reason).toBe('returned');
});

test('on the command line each kind is one warning', () => {
  const { wyvern } = folderWith({ 'a.asm': ' org $4000\n sta $A000\n sta $A001\n lda $6000\n rts' });
  const { status, stderr } = wyvern('run', 'a.asm', '--dialect', 'lwasm');
  expect(status).toBe(0);
  expect(stderr).toMatch(
    /^.*a\.asm:2:2: warning: \$A000 is in ROM.*\n.*a\.asm:4:2: warning: \$6000 is read.*\n$/,
  );
});
