import { expect, test } from 'vitest';
import { BOARD_TYPES } from '../../src/boards/catalogue';
import { TestClient } from '../support/test-client';

const PROGRAM = `
        org $4000
start   lda #$F8
        sta $FF22
        sta $FFC5
        sta $FFC3
        ldx #$12
        ldd #$0150
        std $FF84
done    nop
        rts`;

const atDone = (settings, more = '') => new TestClient(PROGRAM + more).runTo('done', settings);
const typed = async (client, expression) =>
  (await client.request('evaluate', { expression, context: 'repl' })).result;

test.each(['lwasm', 'asm6809'])('registers and bits have values in any case, in %s', async (dialect) => {
  const client = await atDone({ dialect, boards: ['dtda'] });
  const expected = {
    'SAM.V': 6,
    'sam.f': 2,
    'SAM.V2': 1,
    'SAM.V0': 0,
    'PIA1.B & $F8': 0xf8,
    'PIA1.PB7': 1,
    'PIA0.DDRB': 0xff,
    'PIA0.CRA2': 1,
    'VDG.GM': 7,
    'VDG.AG + VDG.CSS + VDG.GM1': 3,
    'CRTC.R1': 80,
    'dtda.ar': 1,
    'CPU.Z': 0,
  };
  for (const [expression, value] of Object.entries(expected))
    expect(await client.number(expression), expression).toBe(value);
  expect(await client.evaluate('CPU.X')).toBe(await client.evaluate('x'));
});

test("a board's name reaches its own registers, and a second CRTC", async () => {
  const client = await atDone({ boards: ['dragon-plus', 'dtda', 'dtda:io=FF90', 'tandy1000'] });
  await typed(client, 'tandy1000.Palette3 = 9');
  expect(await client.number('tandy1000.palette3')).toBe(9);
  expect(await typed(client, 'CRTC.R1 + dragon_plus.R1 + dtda_2.R1 + dtda.R1,dec')).toBe('80');
});

test.each(BOARD_TYPES.map(({ name }) => name))(
  "with %s, the panel's expressions read and watch its registers",
  async (board) => {
    const client = await atDone({ boards: [board] }, '\nsam.v equ 99');
    const { chips } = await client.request('wyvern/registers');
    const registers = chips.flatMap((chip) => chip.registers).filter(({ expression }) => expression);
    for (const { expression, value } of registers)
      expect(await client.number(expression), expression).toBe(value);
    const { breakpoints } = await client.request('setFunctionBreakpoints', {
      breakpoints: registers.map(({ expression }) => ({ name: `write ${expression}` })),
    });
    expect(breakpoints.filter(({ verified }) => !verified)).toEqual([]);
  },
);

test("a program's own symbol wins", async () => {
  const client = await atDone({}, '\nSAM struct\npad rmb 9\nV rmb 1\n endstruct\nhelp equ 5');
  expect([
    await client.number('SAM.V'),
    await client.number('chip.SAM.V'),
    await client.number('SAM.F'),
  ]).toEqual([9, 6, 2]);
  expect(await typed(client, 'help')).toBe("$05 5 (the program's symbol; type ? for help)");
  expect(await typed(client, '?')).toContain('V F P1 R M TY');
});

test('mistakes say what there is', async () => {
  const client = await atDone();
  await expect(client.evaluate('SAM.Q')).rejects.toThrow('SAM has no register Q; it has V F P1 R M TY');
  await expect(client.evaluate('CRTC.R1')).rejects.toThrow('CRTC.R1 needs a board with a CRTC');
  await expect(client.evaluate('dragon_plus.R1')).rejects.toThrow('board=dragon-plus');
  await expect(typed(client, 'SAM.V = 8')).rejects.toThrow('V holds 0 to $7');
  await expect(typed(client, 'PIA0.CRA7 = 1')).rejects.toThrow('cannot be changed');
});

test('a register or a bit can be set', async () => {
  const client = await atDone();
  expect(await typed(client, 'SAM.V = 4')).toBe('$04 4');
  await typed(client, 'SAM.V0 = 1');
  await typed(client, 'SAM.V2 = 1');
  await client.request('setExpression', { expression: 'VDG.GM', value: '$05 7' });
  expect([await client.number('SAM.V'), await client.number('PIA1.B >> 3')]).toEqual([5, 0b11011]);
});

test('conditions, log points and assertions see the present, and clear no flag', async () => {
  const client = await new TestClient(`
        org $4000
start   orcc #$50
        lda $FF02
wait    nop
        tst $FF03
        bpl wait
        sta $FFC3
        ; assert SAM.V == 0
last    rts`).runTo();
  await client.setLineBreakpoints([
    { at: 'wait    nop', condition: 'PIA0.B < 0' },
    { at: 'bpl', condition: 'PIA0.CRB7 && PIA0.B >= 0 && PIA0.CRB7', logMessage: 'V is {SAM.V,dec}' },
  ]);
  expect((await client.untilStopped('continue')).text).toContain('SAM.V = 2');
  expect(client.output()).toContain('V is 0');
});

test("help and completions have this machine's registers", async () => {
  const client = await atDone({ boards: ['tandy1000'] });
  const help = await typed(client, 'HELP');
  expect(help).toMatch(/CRTC +R0–R17 AR\n/);
  expect(help).toMatch(/tandy1000 .*ColourSelect.* Palette0–Palette15\n/);
  await expect(client.evaluate('help')).rejects.toThrow('neither');
  const labels = async (text) =>
    (await client.request('completions', { text, column: text.length + 1 })).targets.map(
      ({ label }) => label,
    );
  expect(await labels('1 + crt')).toEqual(['CRTC']);
  expect(await labels('sam.v')).toEqual(['SAM.V', 'SAM.V2', 'SAM.V1', 'SAM.V0']);
});
