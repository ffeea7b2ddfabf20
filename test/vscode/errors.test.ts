import { expect, test } from 'vitest';
import { openWorkbench } from './driver/fixture';

test('an assembly error fails the launch with its file and line, and is in Problems', async () => {
  const code = await openWorkbench({ files: { 'slip.asm': ' org $4000\n bra nowhere\n' } });
  await code.openFile('slip.asm');
  await code.press('F5');
  expect(await code.page.locator('.monaco-dialog-box').textContent()).toMatch(/slip\.asm:2\b.*nowhere/s);
  await code.press('Escape');
  await code.command('Problems: Focus on Problems View');
  const problem = code.page.locator('.markers-panel .monaco-list-row', { hasText: 'nowhere' });
  expect(await problem.textContent()).toContain('Ln 2,');
});
