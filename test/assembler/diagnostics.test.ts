import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { formatDiagnostic } from '../../src/assembler/format-diagnostic';
import { limits } from '../../src/assembler/limits';
import { assembleText, problemsOf } from './assemble-text';

describe.each(['lwasm', 'asm6809'])('%s', (dialect) => {
  const problems = (source) => problemsOf(assembleText(source, { dialect }));

  test('reports every error in one run', () => {
    expect(problems(' stb #1\n ldx #gone\n frob\n fcb 1/0')).toEqual([
      '1:6 STB has no immediate mode; it takes an address',
      '2:7 "gone" is not defined',
      '3:2 "frob" is not an instruction, directive or macro',
      '4:6 Division by zero',
    ]);
  });

  test.each([
    ['t rmb 127\n bra t', "2:6 The target is 1 byte out of this branch's reach; use LBRA"],
    ['t nop\nt nop', '2:1 "t" is already defined on line 1'],
    ['lda count', '1:1 "lda" is read as a label here; indent it'],
    [' leax 5', '1:7 LEAX has no direct or extended mode'],
    [' pshs s', '1:7 PSHS takes CC, A, B, DP, X, Y, U, PC and D'],
    [' lda 1,x+', '1:6 Auto-increment and decrement take no offset'],
    [' ldq #1', '1:2 LDQ is a 6309 instruction'],
    [' fcc "open', '1:6 This string has no closing "'],
    [' include "gone.inc"', '1:10 Cannot find "gone.inc"'],
    [' if 1', '1:2 This conditional has no ENDIF'],
    ['m macro', '1:3 This macro has no ENDM'],
    [' org $FFFF\n fdb 1\n fdb 2', '2:2 These bytes fall outside memory'],
    ['p equ q\nq equ p', '1:7 "q" has no value'],
    ['n equ 1+\n fcb n', '1:9 Expected a number or a symbol'],
    ['t lda [\n bra t', '1:8 Expected'],
    ['p rmb 1-(q-p)\nq nop', '"q" still changes at the limit of 100 passes'],
    [' include "main.asm"', 'nest past the limit of 200'],
    ['m macro\n m "\\1\\1"\n endm\n m "p"', 'longer than the limit of 10000 characters'],
    [` fcb ${'('.repeat(600)}`, 'limit of 500 operators'],
  ])('gives one diagnostic, case %#', (source, problem) => {
    expect(problems(source)).toEqual([expect.stringContaining(problem)]);
  });

  test('never throws, whatever the source', () => {
    const words =
      'lda leax bra pshs tfr fcb fcc rmb org equ set if else endif macro endm m struct ends align end phase';
    const piece = fc.constantFrom(
      ...'1 -1 $FFFF t x pcr , [ ] # < > ( ) * / " \\1 { + 1f 1.5 ?'.split(' '),
      ' ',
    );
    const line = fc
      .tuple(
        fc.constantFrom('', '', 't', 'm', '1', '!'),
        fc.constantFrom(...words.split(' ')),
        fc.array(piece, { maxLength: 4 }),
      )
      .map(([label, operation, pieces]) => `${label} ${operation} ${pieces.join('')}`);
    fc.assert(
      fc.property(fc.array(line), (lines) => {
        for (const { at } of assembleText(lines.join('\n'), { dialect }).diagnostics) {
          expect(at.column).toBeLessThanOrEqual(lines[at.line - 1].length + 1);
        }
      }),
      { seed: 6809, numRuns: 1000 },
    );
  });
});

test.each([
  [' lda #256', '1:6 256 does not fit in a byte'],
  [' if n\n endc\nn equ 1', '1:5 A condition can use only symbols that are defined above it'],
  [' inx', '1:2 "inx" is not an instruction, directive or macro; it needs "pragma 6800compat"'],
  [' error too big', '1:2 too big'],
])('lwasm refuses %j', (source, problem) => {
  expect(problemsOf(assembleText(source, { dialect: 'lwasm' }))).toEqual([problem]);
});

test('asm6809 drops what it cannot read, and Wyvern warns', () => {
  const { diagnostics, image } = assembleText(' fcb 7%10', { dialect: 'asm6809' });
  expect(diagnostics).toMatchObject([{ severity: 'warning', at: { column: 7 } }]);
  expect([...image.segments[0].bytes]).toEqual([7]);
});

test('a diagnostic is shown with the calls and includes that led to it', () => {
  const { diagnostics } = assembleText(
    'm macro\n sta #1\n endm\n include "a.inc"',
    {},
    { '/game/a.inc': '\n m' },
  );
  expect(formatDiagnostic(diagnostics[0], (file) => file.replace('/game/', '')).split('\n')).toEqual([
    'main.asm:2:6: error: STA has no immediate mode; it takes an address',
    '  in macro m, called from a.inc:2:2',
    '  included from main.asm:4:2',
  ]);
});

test('a long source that never settles is told of the limit of lines, not that of passes', () => {
  const { work } = limits;
  onTestFinished(() => Object.assign(limits, { work }));
  limits.work = 20;
  expect(assembleText('p rmb 1-(q-p)\nq nop').diagnostics.at(-1).message).toContain(
    'limit of 20 lines in all',
  );
});
