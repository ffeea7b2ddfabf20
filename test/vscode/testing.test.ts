import { expect, test } from 'vitest';
import { openWorkbench } from './driver/fixture';

const CLAMP = `; Keeps A from 10 to 99.
clamp   cmpa    #10
        bhs     high
        lda     #10
high    cmpa    #99
        bls     done
        lda     #99
done    rts
`;
const TESTS = `        org     $4000
        include "clamp.inc"

test_in_range
        lda     #50
        jsr     clamp
        ; assert a == 50
        rts

test_too_high
        lda     #200
        jsr     clamp
        ; assert a == 100
        rts
`;
/** Enough to outlast the time that it takes to cancel them. */
const SPINS = [1, 2, 3, 4, 5].map((number) => `test_spin${number} ; @limit 2000000000\n bra *\n`);
const ENDLESS = ` org $4000\n${SPINS.join('')}`;

test('a failing test shows at its line, and tests can be debugged, covered and cancelled', async () => {
  const code = await openWorkbench({
    files: { 'clamp.inc': CLAMP, 'clamp.test.asm': TESTS, 'spin.test.asm': ENDLESS },
  });
  const { page, editor } = code;
  const glyphs = (icon) => editor.locator(`.testing-run-glyph.codicon-testing-${icon}`);

  await code.openFile('clamp.test.asm');
  await expect.poll(() => glyphs('run-icon').count()).toBe(2);
  await code.command('Test: Run Tests in Current File');
  await glyphs('passed-icon').waitFor();
  await glyphs('failed-icon').waitFor();
  await editor.getByText('a = 99 ($63)').first().waitFor();

  await code.goToLine(11);
  await code.command('Test: Debug Test at Cursor');
  await code.stoppedAt(14);
  await editor.locator('.exception-widget', { hasText: 'assert a == 100 is false' }).waitFor();
  await code.stopDebugging();

  await code.openFile('clamp.test.asm');
  await code.command('Test: Run Tests with Coverage in Current File');
  await page.locator('.activitybar .codicon-test-view-icon').click();
  const row = page.locator('.test-coverage-list-item', { hasText: 'clamp.inc' });
  // Six lines of seven, and three ways of four.
  await row.getByText('81.82%').waitFor();
  await row.click();
  await page.locator('.coverage-deco-gutter.coverage-deco-miss').first().waitFor({ state: 'attached' });

  await code.openFile('spin.test.asm');
  await expect.poll(() => glyphs('run-icon').count()).toBe(SPINS.length);
  await code.command('Test: Run Tests in Current File');
  await glyphs('queued-icon').first().waitFor();
  await code.command('Test: Cancel Test Run');
  await glyphs('skipped-icon').first().waitFor();
});
