import { expect, test } from 'vitest';
import { openWorkbench } from './driver/fixture';
import { Screen } from './driver/screen.mjs';

test("a board's picture opens beside the VDG's, and follows an edit of its CRTC", async () => {
  const code = await openWorkbench({ viewport: { width: 1700, height: 1000 } });
  const { chips, screen } = code;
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

  await chips.alone();
  await chips.expand('CRTC');
  await chips.edit('R1\\b', '40');
  await expect.poll(() => board.aspect()).toBeLessThan(0.8);
  await chips.edit('R0\\b', '60');
  await expect.poll(() => chips.text('CRTC')).toMatch(/no monitor would lock/);

  await code.stopDebugging();
  await code.openFile('text80.asm');
  await code.press('F5');
  await expect.poll(() => board.status()).toMatch(/running/);
  await expect.poll(() => board.aspect()).toBeCloseTo(1.3, 1);
  await expect.poll(() => screen.display()).toBe('VDG');
});
