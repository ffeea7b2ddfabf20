import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openWorkbench } from './driver/fixture';

const EMBER = 'ember/ember.asm';

test('lines added to Ember in mid-game find the same game under the new code, which can be saved as a test', async () => {
  const code = await openWorkbench();
  const { page } = code;
  let asked = 0;
  const valueOf = async (expression) => {
    await code.command('Debug Console: Focus on Debug Console View');
    await page.locator('.repl-input-wrapper .monaco-editor.focused').waitFor();
    const marked = `${expression}+0*${++asked}`;
    await page.keyboard.insertText(marked);
    await code.press('Enter');
    const answer = page.locator(`.repl .monaco-list-row:has-text("${marked}") + .monaco-list-row`, {
      hasText: '$',
    });
    return parseInt(/\$([\dA-F]+)/.exec(await answer.textContent())[1], 16);
  };
  const game = async () => ({
    clock: await valueOf('byte(clock)'),
    place: await valueOf('word(wyvern+BOX_X)'),
    seed: await valueOf('word(seed)'),
  });
  await code.openFile(EMBER);
  await code.press('F5');
  await code.screen.picture();
  await code.screen.focus();
  for (const key of ['Space', 'ArrowRight', 'ArrowDown']) await page.keyboard.press(key, { delay: 500 });

  const line = code.lineOf(EMBER, /lbsr\s+move_flame/);
  await code.focusSource();
  await code.setBreakpoint(line);
  await code.stoppedAt(line);
  const [before, clockAt] = [await game(), await valueOf('clock')];
  expect(before.place).not.toBe(12 * 256 + 36);

  await code.focusSource();
  await code.goToLine(line - 1);
  await code.press('End');
  await page.keyboard.insertText('\n        nop\n        ldy     #$1234');
  await code.press('Control+s');
  await code.status('Replayed ember.asm').waitFor();
  await code.stoppedAt(line + 2);
  expect(await game()).toEqual(before);
  expect([await valueOf('y'), await valueOf('clock')]).toEqual([0x1234, clockAt + 5]);

  await code.command('Wyvern: Save Recording as a Test');
  await code.input.acceptPath('Save Recording as a Test');
  await code.status('Saved ember.test.asm').waitFor();
  expect(code.read('ember/ember.test.asm')).toMatch(/; @at \d+\S* hold RIGHT/);
  expect(existsSync(join(code.folder, 'ember/ember.test.png'))).toBe(true);
});
