import { test } from 'vitest';
import { openWorkbench } from './driver/fixture';

const COUNTER = ' org $4000\nloop lda #$11\n sta $0400\n bra loop\n';

test('saving patches the running program or, with replay off, offers a restart, and a saved state launches again', async () => {
  const code = await openWorkbench({
    files: { 'count.asm': COUNTER },
    settings: { 'wyvern.replayOnSave': false },
  });
  const { page } = code;
  const registerA = page.locator('.debug-variables .monaco-list-row', { hasText: /^A\b/ });
  const append = async (line, text) => {
    await code.goToLine(line);
    await code.press('End');
    await page.keyboard.type(text);
    await code.press('Escape');
    await code.press('Control+s');
  };
  await code.openFile('count.asm');
  await code.setBreakpoint(3);
  await code.press('F5');
  await code.stoppedAt(3);

  await append(2, '+1');
  await code.status('Patched count.asm').waitFor();
  await code.press('F5');
  await code.stoppedAt(3);
  await registerA.filter({ hasText: '$12' }).waitFor();

  await code.command('Wyvern: Save Machine State');
  await code.input.acceptPath('Save Machine State');
  await code.status('Saved count.wyvernstate').waitFor();

  await append(1, '+1');
  await code.toast('label loop has moved').getByRole('button', { name: 'Restart' }).click();
  await code.stoppedAt(3);
  await code.command('Debug Console: Focus on Debug Console View');
  await page.locator('.repl-input-wrapper .monaco-editor.focused').waitFor();
  await page.keyboard.type('loop');
  await code.press('Escape');
  await code.press('Enter');
  await page.locator('.repl .monaco-list-row', { hasText: '$4001' }).waitFor();
  await code.stopDebugging();

  await code.command('View: Show Explorer');
  const state = page.locator('.explorer-folders-view .monaco-list-row', { hasText: 'count.wyvernstate' });
  await code.chooseFromMenu(state, 'Launch Machine State');
  await code.debugButton('Continue').waitFor();
  await code.command('View: Show Run and Debug');
  await registerA.filter({ hasText: '$12' }).waitFor();
});
