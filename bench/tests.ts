import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { repeated, type Table, timeProcess } from './measure';

const TESTS = 1000;
const RUNS = 5;

function smallTest(index: number): string {
  const [a, b] = [index % 251, index % 241];
  return `test_${index} ldd #${a * 256 + b}\n jsr product\n ; assert d == ${a * b} && cycles < 40\n rts\n`;
}

export function testsTables(): Table[] {
  const folder = mkdtempSync(join(tmpdir(), 'wyvern-bench-'));
  try {
    const tests = Array.from({ length: TESTS }, (_, index) => smallTest(index));
    writeFileSync(join(folder, 'product.inc'), 'product mul\n rts\n');
    writeFileSync(join(folder, 'small.test.asm'), ` org $4000\n include "product.inc"\n${tests.join('')}`);
    const time = (...options: string[]): string => {
      const args = [resolve('dist/cli.js'), 'test', ...options];
      return repeated(RUNS, () => timeProcess(process.execPath, args, { cwd: folder })).toFixed(0);
    };
    const rows = [
      ['`wyvern test`', time()],
      ['With `--junit` and `--lcov`', time('--junit', 'results.xml', '--lcov', 'lcov.info')],
    ];
    return [{ title: `${TESTS} small tests`, head: ['Whole process', 'Milliseconds'], rows }];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
