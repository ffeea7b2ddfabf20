import { expect, test } from 'vitest';
import { openWorkbench } from './driver/fixture';
import { repeat } from './driver/settle.mjs';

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

test('a quick fix, a hover, a rename and completion', async () => {
  const code = await openWorkbench({ files: { 'edit.asm': source }, theme: 'light' });
  const { page, editor } = code;
  await code.openFile('edit.asm');
  await editor.locator('.squiggly-error').waitFor();
  await editor.locator('.squiggly-inline-unnecessary').first().waitFor();

  // Soon after the cursor moves, VS Code asks for the light bulb's fixes, and gives up any earlier request.
  await code.goToLine(4, 20);
  await editor.locator('[class*="lightbulb"], .lightBulbWidget').first().waitFor();
  const fix = page.locator('.action-widget .monaco-list-row', { hasText: 'Change to HEIGHT' });
  await repeat(async (soon) => {
    await code.press('Control+.');
    await fix.waitFor(soon);
  });
  await code.press('Enter');
  await editor.locator('.squiggly-error').waitFor({ state: 'hidden' });

  await code.hoverAt(4, 20, 'rows of text');
  await code.press('Escape');

  await code.goToLine(10, 3);
  const name = page.locator('.rename-box input');
  await repeat(async (soon) => {
    await code.press('F2');
    await name.waitFor(soon);
  });
  await name.fill('wipe');
  await name.press('Enter');
  await editor.locator('.view-line', { hasText: 'wipe' }).first().waitFor();

  const complete = async (typed, offered, key) => {
    const first = editor.locator('.suggest-widget.visible .monaco-list-row.focused', { hasText: offered });
    await page.keyboard.type(typed);
    // At this pace VS Code can lose the list, so the last letter is typed again.
    await repeat(async (soon) => {
      for (const each of ['Escape', 'Backspace', typed.at(-1)]) await code.press(each);
      await first.waitFor(soon);
    });
    await code.press(key);
  };
  await code.goToLine(13);
  await complete(' psh', 'pshs', 'Tab');
  await complete(' p', 'pc', 'Tab');
  await complete(',d', /^d/, 'Enter');
  await complete('lda #HEI', 'HEIGHT', 'Tab');
  await complete('\nldx ROM_POLC', 'ROM_POLCAT', 'Tab');
  await code.press('Control+s');
  const mended = source
    .replace('HEIGTH', 'HEIGHT')
    .replaceAll('clear', 'wipe')
    .replace('HEIGHT', '        include "dragon-system.inc"\nHEIGHT');
  await expect.poll(() => code.read('edit.asm')).toBe(`${mended} pshs pc,d\n lda #HEIGHT\n ldx ROM_POLCAT`);
});

test('Enter goes to the operation column, and a label goes to column 1', async () => {
  const code = await openWorkbench({ files: { 'typed.asm': '            org $4000\n' } });
  const { page, editor } = code;
  await code.openFile('typed.asm');
  await editor.locator('.view-line', { hasText: 'org' }).waitFor();
  const atColumn = (column) =>
    page.locator('.statusbar-item', { hasText: new RegExp(`Col ${column}\\b`) }).waitFor();
  const line = async (text, column) => {
    await page.keyboard.type(text);
    await code.press('Enter');
    await atColumn(column);
  };
  await code.goToLine(2);
  // The warning shows that the server is listening.
  await page.keyboard.type('clra');
  await editor.locator('.squiggly-warning').waitFor();
  await line('_all', 13);
  await line('ldb #8', 13);
  await page.keyboard.type('loop:');
  await atColumn(6);
  await line(' decb', 13);
  await line('bne loop', 13);
  await line('done rts', 13);
  await editor.locator('.view-line', { hasText: /^done/ }).waitFor();
  await code.press('Home');
  await line('SIZE equ 1', 1);
  const saved = async () => {
    await code.press('Control+s');
    return code.read('typed.asm');
  };
  await expect
    .poll(saved)
    .toBe(
      [
        '            org $4000',
        'clra_all',
        '            ldb #8',
        'loop: decb',
        '            bne loop',
        'done        rts',
        'SIZE equ 1',
        '',
      ].join('\n'),
    );
});
