import { expect, test } from 'vitest';
import { TestClient } from '../support/test-client';
import { MAIN } from '../support/test-machine';

const PROGRAM = `
SCREEN  equ $0400
flag    equ $76
        org $4000
start   ldx #table
        lda table+1
        sta SCREEN
        clr <flag
        bra done
table   fdb $1234,$8E00,start
name    fcc "HEY"
        fcb $CC
done    jmp start
        rmb 3`;

async function rows(client, memoryReference, instructionOffset, instructionCount, more = {}) {
  return (
    await client.request('disassemble', { memoryReference, instructionOffset, instructionCount, ...more })
  ).instructions;
}
const texts = (list) => list.map(({ instruction }) => instruction);

test('code has its labels and lines, and data is shown as data', async () => {
  const client = await new TestClient(PROGRAM).runTo();
  const list = await rows(client, '0x4000', 0, 11);
  expect(texts(list)).toEqual([
    'ldx #table',
    'lda table+1',
    'sta SCREEN',
    'clr <flag',
    'bra done',
    'fdb $1234,$8E00',
    'fdb $4000',
    'fcc "HEY"',
    'fcb $CC',
    'jmp start',
    'rmb 3',
  ]);
  expect(list[0]).toEqual({
    address: '0x4000',
    instruction: 'ldx #table',
    instructionBytes: '8E 40 0D',
    symbol: 'start',
    location: { name: 'main.asm', path: MAIN },
    line: client.lineOf('ldx #table'),
  });
  expect(texts(await rows(client, '0x4000', 1, 1, { resolveSymbols: false }))).toEqual(['lda $400E']);
});

test('going backwards gives the same rows as going forwards', async () => {
  const client = await new TestClient(PROGRAM).runTo();
  const forwards = await rows(client, '0x4000', -50, 100);
  expect(forwards[50].address).toBe('0x4000');
  expect(await rows(client, forwards[59].address, -59, 100)).toEqual(forwards);
  expect(await rows(client, '0x4000', -59, 100, { offset: forwards[59].address - 0x4000 })).toEqual(forwards);
  for (const [index, { address, instructionBytes }] of forwards.slice(0, -1).entries())
    expect(Number(address) + instructionBytes.split(' ').length).toBe(Number(forwards[index + 1].address));
});

test('beyond the ends of memory the count is made up with invalid rows', async () => {
  const client = await new TestClient(PROGRAM).runTo();
  const outline = async (...args) =>
    (await rows(client, ...args)).map(({ address, presentationHint }) => [Number(address), presentationHint]);
  expect(await outline('0x0000', -2, 3)).toEqual([
    [-2, 'invalid'],
    [-1, 'invalid'],
    [0, undefined],
  ]);
  expect(await outline('0xFFFF', 0, 3)).toEqual([
    [0xffff, undefined],
    [0x10000, 'invalid'],
    [0x10001, 'invalid'],
  ]);
  expect(await outline('-1', 0, 2)).toEqual([
    [-1, 'invalid'],
    [0, undefined],
  ]);
  expect((await outline('0x10001', -2, 3)).map(([, hint]) => hint)).toEqual([
    undefined,
    'invalid',
    'invalid',
  ]);
  expect(await rows(client, '0x4000', 0, 0)).toEqual([]);
  await expect(rows(client, '0x4000', 0, -1)).rejects.toThrow('instructionCount');
});

test('a row begins at PC, even in data or inside another instruction', async () => {
  const client = await new TestClient(PROGRAM).runTo();
  await client.setVariable(['CPU'], 'PC', 'table+2');
  expect(texts(await rows(client, '0x4000', 5, 2))).toEqual(['fdb $1234', 'ldx #$0040']);
  await client.setVariable(['CPU'], 'PC', 'start+1');
  expect(texts(await rows(client, '0x4000', 0, 2))).toEqual(['fcb $8E', 'nega']);
});
