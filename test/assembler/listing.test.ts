import { expect, test } from 'vitest';
import { formatSymbols } from '../../src/assembler/listing';
import { assembleText } from './assemble-text';

const source = 'v equ -2\n org $4000\nm macro\n lda #\\1\n endm\ngo m 3\nt@ fcc "123456789"\n include a.inc';
const assembly = assembleText(
  source,
  { list: true },
  { '/game/a.inc': ' pragma nolist\n; hidden\n rmb 2\n rts' },
);

test("a listing has lwasm's columns", () => {
  expect(assembly.listing?.split('\n')).toEqual([
    '     FFFE             (         main.asm):00001         v equ -2',
    '                      (         main.asm):00002          org $4000',
    '                      (         main.asm):00003         m macro',
    '                      (         main.asm):00004          lda #\\1',
    '                      (         main.asm):00005          endm',
    '4000                  (         main.asm):00006         go m 3',
    '4000 8603             (                m):00001          lda #3',
    '4002 3132333435363738 (         main.asm):00007         t@ fcc "123456789"',
    '     39',
    '                      (         main.asm):00008          include a.inc',
    '                      (            a.inc):00001          pragma nolist',
    '400D 39               (            a.inc):00004          rts',
    '',
    'Symbol Table:',
    '[ G] go                               4000',
    '[ L] t@                               4002',
    '[ G] v                                FFFE',
    '',
  ]);
});

test.each(['lwasm', 'asm6809'])('%s can include a symbol file', (dialect) => {
  expect(assembleText(formatSymbols(assembly.symbols), { dialect }).symbols).toMatchObject([
    { name: 'go', value: 0x4000 },
    { name: 'v', value: -2 },
  ]);
});

/** What stands between each instruction's line number and its text. */
const cyclesIn = (text) =>
  assembleText(text, { dialect: 'lwasm', list: true })
    .listing.split('\n')
    .filter((row) => /^\w{4} \w/.test(row))
    .map((row) => /:\d{5} (.*?) *[a-z]/.exec(row)[1]);

test.each([
  ['c', ' lda 5,x\n pshs d,x\n lbne *\n lbra *\n fcb $12', ['[5]', '[9]', '[5+?]', '[5]', '']],
  ['cd', ' lda ,x\n ldd [999,y]\n pshs d,x\n mul\n rti', ['[4+0]', '[5+7]', '[5+4]', '[11]', '[6+?]']],
  ['cd,6800compat', ' aba', ['[12]']],
  ['c,ct', ' nop\n fcb 1\n mul\n opt cc\n rts', ['[2]     2', '', '[11]    13', '[5]     5']],
  ['c', ' nop\n opt noc\n mul\n opt c,ct\n nop', ['[2]', '', '[2]     4']],
])('pragma %s lists cycles, case %#', (names, text, columns) => {
  expect(cyclesIn(` pragma ${names}\n${text}`)).toEqual(columns);
});
