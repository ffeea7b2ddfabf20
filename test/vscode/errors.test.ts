import { expect, test } from 'vitest';
import { openWorkbench } from './driver/fixture';

test('an assembly error fails the launch with its file and line, and is in Problems', async () => {
  const code = await openWorkbench({ files: { 'slip.asm': ' org $4000\n bra nowhere\n' } });
  await code.openFile('slip.asm');
  await code.press('F5');
  const dialog = code.page.locator('.monaco-dialog-box');
  await expect.poll(() => dialog.textContent()).toMatch(/slip\.asm:2\b.*nowhere/s);
  await dialog.getByRole('button', { name: 'Cancel' }).click();
  await code.command('Problems: Focus on Problems View');
  // Once, though both the launch and the language server report it.
  const problems = code.page.locator('.markers-panel .monaco-list-row', { hasText: 'nowhere' });
  await expect.poll(() => problems.allTextContents()).toEqual([expect.stringContaining('Ln 2,')]);
});
