import { expect, test } from 'vitest';
import { BOARD_TYPES } from '../../src/boards/catalogue';
import { Colour, PALETTE } from '../../src/chips/mc6847/modes';
import { TestClient } from '../support/test-client';

const PROGRAM = `
        org $4000
start   lda #$F8
        sta $FF22
graphic sta $FFC5
        sta $FFC3
done    nop
forever bra forever`;

const runTo = (text, settings) => new TestClient(PROGRAM).runTo(text, settings);
const chips = async (client) => (await client.request('wyvern/registers')).chips;
const chip = async (client, word) => (await chips(client)).find(({ name }) => name.startsWith(word));
const register = async (client, word, wanted) =>
  (await chip(client, word)).registers.find(({ name }) => name === wanted);
const labels = ({ namedBits }) => namedBits.map(({ label }) => label || '-').join(' ');
const flip = async (client, word, name, bit) =>
  client.request('wyvern/flipRegisterBit', { path: (await register(client, word, name)).path, bit });

test('registers have their short names, addresses and named bits', async () => {
  const client = await runTo('done', { boards: ['dtda'] });
  const [cpu, pia0, pia1, sam, , crtc] = await chips(client);
  expect(cpu.registers.map(({ name }) => name).join(' ')).toBe('A B D X Y U S PC DP CC');
  expect(labels(cpu.registers.at(-1))).toBe('E F H I N Z V C');
  expect(pia1.registers.map(({ name, address }) => [name, address])).toEqual([
    ['PA', 0xff20],
    ['DDRA', 0xff20],
    ['CRA', 0xff21],
    ['PB', 0xff22],
    ['DDRB', 0xff22],
    ['CRB', 0xff23],
  ]);
  expect(labels(pia0.registers[0])).toBe('PA7 PA6 PA5 PA4 PA3 PA2 PA1 PA0');
  expect(labels(pia1.registers[3])).toBe('A/G GM2 GM1 GM0 CSS RAM SND BSY');
  expect(pia1.registers[3].namedBits[1].name).toBe('PB6 GM2');
  expect(labels(pia1.registers[1])).toBe('out out out out out out out in');
  expect(sam.registers.map(labels)).toEqual([
    'V2 V1 V0',
    'F6 F5 F4 F3 F2 F1 F0',
    'P1',
    'R1 R0',
    'M1 M0',
    'TY',
  ]);
  expect(sam.registers[0].namedBits[0].meaning).toMatch(/clear at \$FFC4, set at \$FFC5$/);
  expect(crtc.registers[1]).toMatchObject({
    name: 'R1',
    title: 'Horizontal displayed',
    address: 0xff85,
    expression: 'CRTC.R1',
    namedBits: [],
  });
  expect((await register(client, 'CRTC', 'AR')).address).toBe(0xff84);
  expect(labels(await register(client, 'CRTC', 'Mode'))).toBe('- - BLK - VID COL - -');
});

test.each(BOARD_TYPES.map(({ name }) => name))(
  'with %s, each register names all of its bits or none',
  async (board) => {
    const client = await runTo('done', { boards: [board] });
    for (const { name, bits, fields, namedBits } of (await chips(client)).flatMap(
      ({ registers }) => registers,
    )) {
      if (name === 'Counters' || fields.length + namedBits.length === 0) continue;
      expect(namedBits.map(({ bit }) => bit).reverse(), name).toEqual([...Array(bits).keys()]);
      for (const { label, meaning } of namedBits) {
        expect(label.length, name).toBeLessThanOrEqual(3);
        expect(label === '', name).toBe(meaning === 'not used');
        expect(label, name).not.toBe('-');
      }
    }
  },
);

test('the VDG has its mode and colours, and the SAM a note until its V goes with them', async () => {
  const client = await runTo('graphic');
  expect((await chip(client, 'SAM')).note).toBe('RG6 usually has V=6');
  expect((await client.variables('SAM')).V).toMatch(/^\$0 .*; RG6 usually has V=6$/);
  await client.go('next');
  await client.go('next');
  const sam = await chip(client, 'SAM');
  expect(sam.note).toBeUndefined();
  expect(sam.registers[0]).toMatchObject({ value: 6, previous: 4, warning: false });
  expect(await chip(client, 'VDG')).toMatchObject({
    summary: 'RG6, 256×192',
    swatches: [PALETTE[Colour.Black], PALETTE[Colour.Buff]],
  });
  await flip(client, 'VDG', 'GM', 0);
  expect((await chip(client, 'VDG')).swatches).toEqual(PALETTE.slice(Colour.Buff, Colour.Black));
  await flip(client, 'VDG', 'A/G', 0);
  expect((await chip(client, 'VDG')).summary).toBe('SG24, 64×192');
  expect((await chip(client, 'SAM')).note).toBeUndefined();
});

test('a flip changes one bit of the output register, whatever the pins read', async () => {
  const client = await runTo('done');
  const set = (name, value) => client.request('wyvern/setChipRegister', { path: ['PIA0', name], value });
  await set('PB data', '0');
  await set('DDRB direction', '1');
  await flip(client, 'PIA0', 'PB', 0);
  await set('DDRB direction', '$FF');
  expect((await register(client, 'PIA0', 'PB')).value).toBe(1);
  await flip(client, 'SAM', 'F', 6);
  expect((await register(client, 'SAM', 'F')).value).toBe(0x42);
});

test('what cannot be flipped says why', async () => {
  const client = await runTo('done');
  expect((await register(client, 'PIA1', 'PB')).namedBits.at(-1).editable).toBe(false);
  await expect(flip(client, 'PIA1', 'PB', 0)).rejects.toThrow(
    'PB0 BSY cannot be changed: DDRB makes it an input',
  );
  await expect(flip(client, 'PIA0', 'CRA', 7)).rejects.toThrow(/CRA7 IRQA1 cannot be changed: only an edge/);
  await expect(flip(client, 'SAM', 'V', 3)).rejects.toThrow('V has no bit 3');
  await expect(flip(client, 'VDG', 'Beam', 0)).rejects.toThrow('Beam cannot be set');
});

test('the frame follows an edit, and is given while running', async () => {
  const client = await runTo('done', { boards: ['dtda'] });
  await client.request('wyvern/setChipRegister', {
    path: (await register(client, 'CRTC', 'R0')).path,
    value: '99',
  });
  await client.request('continue', { threadId: 1 });
  const { chips, running } = await client.request('wyvern/registers');
  expect([running, chips.at(-1).frame.across.total]).toEqual([true, 100]);
});
