import { expect, test } from 'vitest';
import { openWorkbench } from './driver/fixture';

const source = `; wyvern: dialect=lwasm
HEIGHT  equ     16              ; rows of text
        org     $4000
start   ldb     #HEIGTH
        bsr     clear
        if      HEIGHT>20
        ldx     #start          ; for a taller screen
        bsr     clear
        endif
clear   decb
        bne     clear
        rts
`;

test('a quick fix, a hover and a rename', async () => {
  const code = await openWorkbench({ files: { 'edit.asm': source }, theme: 'light' });
  const { page, editor } = code;
  const moveTo = async (line, column) => {
    await code.goToLine(line);
    await code.press('End');
    for (let left = source.split('\n')[line - 1].length - column; left > 0; left--)
      await code.press('ArrowLeft');
  };
  await code.openFile('edit.asm');
  await editor.locator('.squiggly-error').waitFor();
  await editor.locator('.squiggly-inline-unnecessary').first().waitFor();

  await moveTo(4, 19);
  await code.press('Control+.');
  await page.locator('.action-widget .monaco-list-row', { hasText: 'Change to HEIGHT' }).waitFor();
  await code.press('Enter');
  await editor.locator('.squiggly-error').waitFor({ state: 'hidden' });

  await moveTo(4, 19);
  await code.command('Show or Focus Hover');
  await page.locator('.monaco-hover', { hasText: 'rows of text' }).waitFor();
  await code.screenshot('test-results/editing.png');
  await code.press('Escape');

  await moveTo(10, 2);
  await code.press('F2');
  await page.locator('.rename-box input').fill('wipe');
  await code.press('Enter');
  await editor.locator('.view-line', { hasText: 'wipe' }).first().waitFor();
  await code.press('Control+s');
  await expect
    .poll(() => code.read('edit.asm'))
    .toBe(source.replace('HEIGTH', 'HEIGHT').replaceAll('clear', 'wipe'));
});
