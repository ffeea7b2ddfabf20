import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openWorkbench } from './driver/fixture';
import { clickFor } from './driver/settle.mjs';

/** Each line in sight, after what is drawn before it. */
const cycleColumn = (code) =>
  code.editor.locator('.view-line').evaluateAll((lines) =>
    lines.map((line) => {
      const span = line.querySelector('[class*="TextEditorDecorationType"]');
      const before = span ? getComputedStyle(span, '::before').content.slice(1, -1) : '';
      return (before + line.textContent).replace(/\s/g, ' ');
    }),
  );

test('from New Project in an empty folder to a build and a breakpoint', async () => {
  const code = await openWorkbench({ theme: 'light' });
  const { page, input } = code;
  const exists = (path) => expect.poll(() => existsSync(join(code.folder, path))).toBe(true);

  for (const name of readdirSync(code.folder)) rmSync(join(code.folder, name), { recursive: true });
  await code.command('Welcome: Open Walkthrough');
  await input.pick('Get Started with Wyvern');
  const newProject = page.locator('.getting-started-step .monaco-button', { hasText: 'New Project' });
  await clickFor(newProject, input.titled('which machine'));
  await input.pick('Dragon 64');
  await input.titled('which program').waitFor();
  await input.pick('Text');
  await exists('.vscode/launch.json');
  await clickFor(code.status('Dragon 64 · lwasm'), input.titled('Machine or dialect'));
  await input.pick('asm6809');
  await code.status('Dragon 64 · asm6809').waitFor();

  const paint = code.lineOf('main.asm', /^paint/);
  await expect.poll(() => cycleColumn(code)).toContain(' 6~paint   sta     ,x+');
  // Lines with no cycles move as far, so the columns hold.
  expect(await cycleColumn(code)).toContain('           org     $4000');
  await code.setBreakpoint(paint);
  await code.press('Shift+ArrowDown');
  await code.press('Shift+ArrowDown');
  await code.status('4 bytes · 8 cycles · 0.14 scan lines').waitFor();

  await code.press('Control+Shift+B');
  await exists('main.cas');
  expect(code.read('main.asm')).toMatch(/^; wyvern: machine=dragon64 dialect=asm6809\n/);

  await code.editor.locator('[aria-label^="Debug Program"]').click();
  await code.stoppedAt(paint);
  await code.stopDebugging();
  await code.editor.locator('[aria-label^="Run Program"]').click();
  // It passes the breakpoint, returns, and idles on.
  await code.screen.frame.getByText('Dragon 64: running').waitFor();
  expect(await page.locator('.repl').isVisible()).toBe(false);
  await code.command('Debug Console: Focus on Debug Console View');
  await page.locator('.repl .monaco-list-row', { hasText: 'The program has returned' }).waitFor();
  await code.stopDebugging();

  await code.command('Wyvern: Copy the Built-in Include Files');
  await input.acceptPath('Copy the include files');
  await exists('coco-system.inc');
});
