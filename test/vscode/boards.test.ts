import { expect, test } from 'vitest';
import { openWorkbench } from './driver/fixture';
import { MemoryView } from './driver/memory.mjs';
import { Screen } from './driver/screen.mjs';

test("a board's picture opens beside the VDG's, and follows an edit of its CRTC", async () => {
  const code = await openWorkbench();
  const { screen } = code;
  await code.openFile('text80.asm');
  await code.press('F5');
  await expect.poll(() => screen.display()).toBe('DTDA');
  await screen.button('Open in a Panel of Its Own').click();
  const board = new Screen(code.page, 1);
  await expect.poll(() => board.display()).toBe('DTDA');
  await expect.poll(() => screen.display()).toBe('VDG');
  await Promise.all([screen.picture(), board.picture()]);
  await expect.poll(() => screen.aspect()).toBeCloseTo(4 / 3, 1);
  await expect.poll(() => board.aspect()).toBeCloseTo(1.3, 1);

  const { registers } = board;
  const displayed = registers.root.locator('.frame-diagram .displayed');
  await registers.edit('CRTC (dtda) R1', '40');
  await expect.poll(() => board.aspect()).toBeLessThan(0.8);
  await expect.poll(() => displayed.getAttribute('width')).toBe('40');
  await registers.edit('CRTC (dtda) R0', '60');
  await registers.chip('CRTC').getByText('no monitor would lock').waitFor();

  await code.stopDebugging();
  await code.openFile('text80.asm');
  await code.press('F5');
  await expect.poll(() => board.status()).toMatch(/running/);
  await expect.poll(() => board.aspect()).toBeCloseTo(1.3, 1);
  await expect.poll(() => screen.display()).toBe('VDG');

  // A program with no board has no use for the second panel, and the next with one starts on its picture.
  const run = async (file) => {
    await code.stopDebugging();
    await code.focusSource();
    await code.openFile(file);
    await code.press('F5');
  };
  await run('hello.asm');
  await expect.poll(async () => (await code.tabs()).slice(1)).toEqual([['Screen: hello.asm']]);
  await run('text80.asm');
  await expect.poll(() => screen.display()).toBe('DTDA');

  // Opened again, the screen has a whole column, though Memory has split the other.
  const { height } = await screen.stage.boundingBox();
  await code.command('Wyvern: Show Memory');
  await MemoryView.find(code.page);
  await code.page.locator('.tab', { hasText: 'Screen' }).click({ button: 'middle' });
  await code.command('Wyvern: Show Screen');
  await expect.poll(async () => (await new Screen(code.page, 1).stage.boundingBox())?.height).toBe(height);
});
