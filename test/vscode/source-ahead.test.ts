import { test } from 'vitest';
import { openWorkbench } from './driver/fixture';

const COUNTER = ' org $4000\nloop inca\n sta $0400\n incb\n bra loop\n';

test('the arrow follows unsaved lines and a save with errors, which is marked until it is mended', async () => {
  const code = await openWorkbench({ files: { 'count.asm': COUNTER } });
  const mark = code.status('Source is ahead');
  await code.debugTo('count.asm', /inca/);

  await code.focusSource();
  await code.goToLine(1);
  await code.press('End');
  await code.page.keyboard.type('\n oops ');
  await code.press('F10');
  await code.stoppedAt(4);

  await code.press('Control+s');
  await mark.waitFor();
  await code.press('F10');
  await code.stoppedAt(5);

  await code.focusSource();
  await code.goToLine(2);
  await code.press('Control+Shift+k');
  await code.press('Control+s');
  await mark.waitFor({ state: 'hidden' });
  await code.stoppedAt(4);
});
