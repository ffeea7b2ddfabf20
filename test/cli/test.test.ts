import { expect, test } from 'vitest';
import { folderWith } from '../support/command-line';

const FILES = {
  'sign.inc': 'sign tsta\n bpl done\n bvs done\n nega\ndone rts\n',
  'deep/a.test.asm': ` org $4000\n include "../sign.inc"
test_good lda #1\n bsr sign\n rts\ntest_bad lda #5\n ; assert a < 2 && a != '"\n rts\n`,
};

test('a failure is shown, and written as JUnit and LCOV', () => {
  const { wyvern, read } = folderWith(FILES);
  const { status, stdout, stderr } = wyvern('test', '--junit', 'out/j.xml', '--lcov', 'lcov.info');
  expect([status, stderr]).toEqual([
    1,
    `deep/a.test.asm:7:2: error: assert a < 2 && a != '" is false\n    a = 5\n`,
  ]);
  expect(stdout).toContain('1 passed, 1 failed\nCovered 3 of 5 lines and 1 of 4 branches');
  expect(String(read('out/j.xml'))).toContain('tests="2" failures="1" errors="0"');
  expect(String(read('out/j.xml'))).toContain(`message="assert a &lt; 2 &amp;&amp; a != '&quot; is false"`);
  expect(String(read('lcov.info')).trim().split('\n').join(' ')).toBe(
    'TN: SF:sign.inc BRDA:2,0,0,1 BRDA:2,0,1,0 BRDA:3,0,0,- BRDA:3,0,1,- BRF:4 BRH:1 ' +
      'DA:1,1 DA:2,1 DA:3,0 DA:4,0 DA:5,1 LF:5 LH:3 end_of_record',
  );
});

test.each([
  [['--filter', 'GOOD'], 0, /^$/],
  [['--filter', 'other'], 1, /no test's name contains "other"/],
  [['--filter', 'good', '--cycle-limit', '5'], 1, /limit of 5 cycles/],
  [['--cycle-limit', '0'], 2, /above 0/],
  [['empty'], 1, /no tests were found/],
  [['absent'], 1, /cannot read absent/],
  [['sign.inc'], 1, /not a test file/],
])('test %j exits with %i', (args, status, stderr) => {
  expect(folderWith({ ...FILES, 'empty/a.asm': '' }).wyvern('test', ...args)).toMatchObject({
    status,
    stderr: expect.stringMatching(stderr),
  });
});

test('a file that does not assemble fails the run, and the others still run', () => {
  const { wyvern, read } = folderWith({ ...FILES, 'b.test.asm': 'test_b oops\n' });
  expect(wyvern('test', '--filter', 'good', '--junit', 'j.xml')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('1 passed, 0 failed, 1 file with errors'),
  });
  expect(String(read('j.xml'))).toContain('<error message=');
});

test('run warns of a mistyped assertion, and of a false assertion once', () => {
  const source = ' org $4000\n ; assert a = 1\n ldb #5\n ; assert cycles < 3\nloop decb\n bne loop\n rts\n';
  const { status, stderr } = folderWith({ 'a.asm': source }).wyvern('run', 'a.asm', '--dialect', 'lwasm');
  expect([status, ...stderr.trim().split('\n')]).toEqual([
    0,
    expect.stringContaining('a.asm:2:2: warning: this assertion cannot be checked'),
    expect.stringContaining('a.asm:4:2: warning: assert cycles < 3 is false: cycles = 7'),
  ]);
});
