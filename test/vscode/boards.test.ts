import { expect, test } from 'vitest';
import { openWorkbench } from './driver/fixture';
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
});
