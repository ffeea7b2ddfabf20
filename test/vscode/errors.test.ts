import { expect, test } from 'vitest';
import { openWorkbench } from './driver/fixture';

const files = {
  'slip.asm': ' org $4000\nloop nop\n include "part.inc"\n',
  'part.inc': '; the end of the loop\n bra lop\n',
};

test('F5, Run and Restart land on an assembly error with no dialog, and a board is fitted with no complaint', async () => {
  const code = await openWorkbench({ files });
  const { page, editor } = code;
  const message = editor.locator('.marker-widget, .monaco-hover').getByText('is not defined').first();
  const expectLanding = async (column) => {
    await message.waitFor();
    await editor.locator('.tab.active', { hasText: 'part.inc' }).waitFor();
    await code.status(`Ln 2, Col ${column}`).waitFor();
    expect(await page.locator('.monaco-dialog-box, .notification-toast, .repl').count()).toBe(0);
  };
  await code.openFile('slip.asm');
  await code.press('F5');
  await expectLanding(6);

  await code.openFile('slip.asm');
  await editor.locator('[aria-label^="Run Program"]').click();
  await expectLanding(6);

  await code.press('ArrowRight');
  await page.keyboard.type('o');
  await code.press('Escape');
  await code.press('F5');
  await code.screen.picture();
  await message.waitFor({ state: 'hidden' });

  await code.command('Wyvern: Fit a Video Board');
  await code.input.pick('Deluxe');
  await expect.poll(() => code.screen.display()).toBe('DTDA');

  await code.goToLine(2, 6);
  await page.keyboard.type('  no');
  await code.press('Escape');
  await code.debugButton('Restart').click();
  await expectLanding(8);

  await code.command('Problems: Focus on Problems View');
  // Once, though both the launch and the language server report it.
  const problems = page.locator('.markers-panel .monaco-list-row', { hasText: 'noloop' });
  await expect.poll(() => problems.allTextContents()).toEqual([expect.stringContaining('Ln 2,')]);
});
