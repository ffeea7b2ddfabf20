import { expect, test } from 'vitest';
import { openWorkbench } from './driver/fixture';

const SOURCE = `        org     $4000
start   ldx     #draw
        clr     ,x
        nop
        bsr     draw
        rts
draw    ldd     #1
        rts
        end     start
`;

test('one click goes back from a fault to its cause', async () => {
  const code = await openWorkbench({ files: { 'stray.asm': SOURCE } });
  await code.openFile('stray.asm');
  await code.press('F5');
  await code.stoppedAt(5);
  expect(await code.editor.locator('.exception-widget').innerText()).toContain('stray.asm:3');
  const link = code.editor.getByRole('button', { name: 'Go back to the write' });
  await link.click();
  await code.stoppedAt(3);
  await link.waitFor({ state: 'hidden' });
});
