import { decode, encode, convertIndexedToRgb } from 'fast-png';
import { zlibSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { Coverage } from '../../src/testing/coverage';
import { runFile } from '../../src/testing/run-file';
import { memoryFiles } from '../support/memory-files';

const PATH = '/project/a.test.asm';

/** The source begins at line 2. */
function run(source, { files = {}, ...options } = {}) {
  files[PATH] = ` org $4000\n${source}`;
  const writeFile = (path, bytes) => (files[path] = bytes);
  return runFile(PATH, { files: memoryFiles(files), writeFile, ...options });
}

function failures(source, options?) {
  const { tests, diagnostics } = run(source, options);
  expect(diagnostics).toEqual([]);
  return tests.map(({ failure }) => failure);
}

test('each test has a fresh machine, and counts its own cycles', () => {
  const body = ' inc $5000\n ; assert byte($5000) == 1 && cycles == 7\n ; @hold A\n rts';
  const { tests } = run(`test_b${body}\ntest_a ; assert byte($ff00) == $ff\n${body}\ntest_data fcb 1`);
  expect(tests.map(({ name, cycles, failure }) => [name, cycles, failure])).toEqual([
    ['test_b', 12, undefined],
    ['test_a', 12, undefined],
  ]);
});

test('a failure has its line, its operands and its callers', () => {
  const [failure] = failures('test_a ldx #sub\n bsr sub\n rts\n ; assert byte(x) == b+1 ; why\nsub rts');
  expect(failure).toMatchObject({
    message: 'assert byte(x) == b+1 is false',
    values: ['x = 16390 ($4006)', 'byte(x) = 57 ($39)', expect.stringMatching(/^b = /)],
    at: { line: 5 },
    callers: [{ routine: 'test_a+3', at: { line: 3 } }],
  });
});

describe.each(['lwasm', 'asm6809'])('where an assertion is checked, in %s', (dialect) => {
  const failingLine = (source, files?) => failures(source, { files, settings: { dialect } })[0]?.at.line;
  const BUMP = 'bump macro\n incb\n ; assert b < 3\n endm\ntest_a clrb\n';

  test.each([
    ['after the instruction on its line', 'test_a lda #1\n inca ; assert a == 2\n rts', undefined],
    ['not before it', 'test_a lda #1\n inca ; assert a == 1\n rts', 3],
    ['each time round a loop', 'test_a ldb #3\n ; assert b > 1\nloop decb\n bne loop\n rts', 3],
    ['in a macro, while it holds', `${BUMP} bump\n bump\n rts`, undefined],
    ['in a macro, in every expansion', `${BUMP} bump\n bump\n bump\n rts`, 4],
    ['after a whole macro', `${BUMP} bump ; assert b == 0\n rts`, 7],
    ['in a macro with no code', 'never macro\n ; assert 0\n endm\ntest_a never\n rts', 3],
    ['not in a macro that is unused', 'never macro\n ; assert 0\n endm\ntest_a rts', undefined],
    ['by the conditionals', 'test_a nop\n if 0\n ; assert 0\n else\n ; assert 0\n endif\n rts', 6],
    ['not in a string', 'text fcc "; assert 0"\n fcc /; assert 0/\ntest_a rts', undefined],
    ['after a semicolon that is a character', "test_a lda #'; ; assert a != ';\n rts", 2],
    ['in capitals', 'test_a nop\n ; ASSERT 0\n rts', 3],
  ])('%s', (_, source, line) => expect(failingLine(source)).toBe(line));

  test('last in an included file', () => {
    const files = { '/project/b.inc': '\n\n\n\n\n clra\n ; assert a' };
    expect(failingLine('test_a nop\n include "b.inc"\n rts', files)).toBe(7);
  });
});

test.each([
  ['; assert a = 1\n rts', 'Expected an operator'],
  ['; assert\n rts', 'Expected a number'],
  ['; assert nothing\n rts', '"nothing" is neither'],
  ['; assert text contains HI\n rts', 'double quotes'],
  ['; assert dtda.text(0) == ""\n rts', 'no display "dtda"'],
  ['rts ; assert 1\n nop', 'never goes on'],
  ['; assert 1', 'no instruction follows'],
  ['; @hold F1\n rts', 'no key "F1"'],
  ['; @type "~"\n rts', 'cannot type "~"'],
  ['; @joystick right=64,0\n rts', '0 to 63'],
  ['; @tpye "A"\n rts', 'the directives are'],
])('%j is an error', (text, message) => {
  expect(run(`test_a nop\n ${text}`)).toMatchObject({
    tests: [],
    diagnostics: [{ severity: 'error', message: expect.stringContaining(message), at: { line: 3 } }],
  });
});

test.each([
  ['text(0) == "H"', 'text(0) = "HI"'],
  ['text(0, 1) == "H"', 'text(0, 1) = "I"'],
  ['text(16) == ""', 'the screen has rows 0 to 15 and columns 0 to 31'],
  ['text contains "HO"', 'text(0) = "HI"'],
  ['text lacks "I"', 'text(0) = "HI"'],
  ['bytes($400) == "H", 1', 'the first difference is at $0401'],
  ['1 / (a - a)', 'Division by zero'],
])('assert %s fails, and says why', (assertion, value) => {
  expect(failures(`test_a ldd #$4849\n std $400\n ; assert ${assertion}\n rts`)[0].values).toContain(value);
});

test('a picture is missing, saved, matched in any encoding, and then differs', () => {
  const files = {};
  const source = (byte) => `test_a lda #${byte}\n sta $400\n ; assert picture == "p.png"\n rts`;
  expect(failures(source(0xff), { files })[0].values[0]).toBe('there is no saved picture p.png');
  expect(run(source(0xff), { files, updatePictures: true }).tests[0].updated).toEqual(['/project/p.png']);
  expect(files['/project/p.png']).toEqual(files['/project/p.actual.png']);
  expect(failures(source(0xff), { files })).toEqual([undefined]);

  const data = convertIndexedToRgb(decode(files['/project/p.png']));
  files['/project/p.png'] = encode({ width: 256, height: 192, channels: 3, data });
  expect(failures(source(0xff), { files })).toEqual([undefined]);
  expect(failures(source(0xfe), { files })[0].values[0]).toBe(
    '24 of 49152 pixels differ from p.png, the first at 4,6',
  );
});

describe('an expected picture is not unpacked past the limit', () => {
  const LIMIT = 8 * 2 ** 20;
  const SOURCE = 'test_a ; assert picture == "p.png"\n rts';
  const refusal = (png) => failures(SOURCE, { files: { '/project/p.png': png } })[0]?.values[0];
  const word = (value) => [24, 16, 8, 0].map((shift) => (value >>> shift) & 0xff);
  const chunk = (type, data) => [...word(data.length), ...Buffer.from(type), ...data, ...word(0)];
  const pngOf = (width, height, ...chunks) =>
    Uint8Array.from([
      ...Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
      ...chunk('IHDR', [...word(width), ...word(height), 8, 2, 0, 0, 0]),
      ...chunks.flat(),
      ...chunk('IEND', []),
    ]);
  const zeros = (length) => zlibSync(new Uint8Array(length));
  const black = chunk('IDAT', zeros(192 * (1 + 3 * 256)));

  test.each([
    ['its header', () => pngOf(30_000, 30_000, black)],
    ['its data', () => pngOf(256, 192, chunk('IDAT', zeros(LIMIT + 1)))],
  ])('by %s', (_, png) => {
    expect(refusal(png())).toBe('p.png unpacks to more than the limit of 8 MB');
  });

  test('nor is a colour profile unpacked at all', () => {
    const profile = chunk('iCCP', [...Buffer.from('name'), 0, 0, ...Buffer.from('not deflated')]);
    expect(refusal(pngOf(256, 192, profile, black))).toMatch(/^\d+ of 49152 pixels differ/);
  });

  test('and one that is cut short is no PNG', () => {
    expect(refusal(pngOf(256, 192, black).subarray(0, 60))).toBe(
      'p.png is not an indexed or 8-bit colour PNG',
    );
  });
});

test('typing before a loop happens once', () => {
  const source = `test_a clrb\n ldy #200\n ; @type "A"
poll jsr [$a000]\n beq none\n incb\nnone leay -1,y\n bne poll\n ; assert b == 1\n rts`;
  expect(failures(source)).toEqual([undefined]);
});

test('the cycle limit is exact, is set for one test alone, and says where it was', () => {
  const source = `test_a ; @limit 7\n nop\n rts\ntest_b ; @limit 6\n nop\n rts
test_c bsr spin\nspin bra spin\ntest_d cwai #$ff\n rts`;
  const [a, b, c, d] = failures(source, { cycleLimit: 1000 });
  expect([a, b.message]).toEqual([undefined, expect.stringContaining('limit of 6 cycles')]);
  expect(c).toMatchObject({
    message: expect.stringMatching(/1000 cycles, and was at spin$/),
    at: { line: 9 },
  });
  expect(d).toMatchObject({ message: expect.stringContaining('waiting for an interrupt'), at: { line: 10 } });
});

test('a fault fails its test and not the next', () => {
  const source = 'test_a jsr $8100\n rts\ntest_b nop\n fdb 1,2\ntest_c rts';
  expect(failures(source).map((failure) => failure?.message)).toEqual([
    expect.stringContaining('BASIC ROM'),
    expect.stringContaining('into the data'),
    undefined,
  ]);
});

test('a test_ label in the program under test is not a test', () => {
  const files = { '/project/b.asm': 'test_hit rts' };
  expect(run(' include "b.asm"', { files }).diagnostics[0].message).toContain('there is no test here');
});

test('every branch is counted as the CPU takes it, under all flags', () => {
  const names = 'hi ls cc cs ne eq vc vs pl mi ge lt gt le'
    .split(' ')
    .flatMap((name) => [`b${name}`, `lb${name}`]);
  const files = {
    '/project/b.inc': names.map((name) => ` tfr a,cc\n ${name} past_${name}\n nop\npast_${name}\n`).join(''),
  };
  for (let flags = 0x50; flags < 0x60; flags++) {
    const coverage = new Coverage();
    run(`test_a lda #${flags}\n include "b.inc"\n rts`, { files, coverage });
    const [{ lines }, ...others] = coverage.files();
    const fellThrough = lines.filter(({ line }) => line % 4 === 3).map(({ executed }) => executed);
    expect([others, fellThrough.length]).toEqual([[], names.length]);
    expect(lines.flatMap(({ branch }) => branch ?? [])).toEqual(
      fellThrough.map((count) => ({ taken: 1 - count, notTaken: count })),
    );
  }
});

test("an assertion reads the chips' registers, as each test has them", () => {
  const [set, fresh] = failures(
    'test_set sta $FFC5\n ; assert SAM.V == 4\n rts\ntest_fresh nop\n ; assert SAM.V == 4\n rts',
  );
  expect(set).toBeUndefined();
  expect(JSON.stringify(fresh)).toContain('SAM.V = 0');
});

test('coverage is of the overlay that ran, and of code wherever it was copied to', () => {
  const files = {
    '/project/b.inc':
      'one\n phase $6000\n inca\n rts\n dephase\ntwo\n phase $6000\n incb\n rts\n dephase\nplain decb\n rts\n',
  };
  const call = (label) => ` ldd ${label}\n std $6000\n jsr $6000\n`;
  const coverage = new Coverage();
  run(`test_a${call('one')}${call('plain')}${call('one')} rts\n include "b.inc"`, { files, coverage });
  expect(coverage.files()[0].lines.map(({ executed }) => executed)).toEqual([2, 2, 0, 0, 1, 1]);
});
