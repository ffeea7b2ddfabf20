import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openWorkbench } from './driver/fixture';

test('from New Project to a build and a breakpoint', async () => {
  const code = await openWorkbench({ theme: 'light' });
  const { page } = code;
  const asked = (title) => page.locator('.quick-input-title', { hasText: title }).waitFor();
  const status = (text) => page.locator('.statusbar-item', { hasText: text });
  const exists = (path) =>
    expect.poll(() => existsSync(join(code.folder, path)), { timeout: 30_000 }).toBe(true);
  const acceptFolder = async (title) => {
    await asked(title);
    await page.locator('.quick-input-list .monaco-list-row').first().waitFor();
    await page.locator('.quick-input-action', { hasText: 'OK' }).click();
  };
  const build = async (program) => {
    await code.press('Control+Shift+B');
    await page.locator('.quick-input-list .monaco-list-row', { hasText: `build ${program}` }).click();
  };

  await code.command('Welcome: Open Walkthrough');
  await code.pick('Get Started with Wyvern');
  await page.locator('.getting-started-step .monaco-button', { hasText: 'New Project' }).click();
  await asked('which machine');
  await code.pick('Dragon 64');
  await acceptFolder('Make the project');
  await asked('Name of the project');
  await code.press('Enter');
  await status('Dragon 64 · lwasm').click();
  await code.pick('asm6809');
  await status('Dragon 64 · asm6809').waitFor();

  const paint = code.lineOf('hello/main.asm', /^paint/);
  await code.editor.locator('.view-line', { hasText: /paint\s+sta\s+,x\+.*6~/ }).waitFor();
  await code.setBreakpoint(paint);
  await code.press('Shift+ArrowDown');
  await code.press('Shift+ArrowDown');
  await status('4 bytes · 8 cycles · 0.14 scan lines').waitFor();

  await build('hello/main.asm');
  await exists('hello/main.bin');
  expect(code.read('hello/main.asm')).toMatch(/^; wyvern: machine=dragon64 dialect=asm6809\n/);

  await code.editor.locator('[aria-label^="Debug Program"]').click();
  await code.stoppedAt(paint);
  await code.stopDebugging();
  await code.editor.locator('[aria-label^="Run Program"]').click();
  await page.locator('.debug-toolbar').waitFor();
  await code.stopDebugging();

  await code.command('Wyvern: Copy the Built-in Include Files');
  await acceptFolder('Copy the include files');
  await exists('coco-system.inc');
}, 240_000);
