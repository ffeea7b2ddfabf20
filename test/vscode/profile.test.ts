import { expect, test } from 'vitest';
import { openWorkbench } from './driver/fixture';
import { clickFor, steadyBox } from './driver/settle.mjs';
import { Tree } from './driver/tree.mjs';

const files = {
  'busy.asm': `
        org     $4000
start   ldy     #20
frame   sync
        bsr     paint
        bsr     think
        leay    -1,y
        bne     frame
        rts

paint   ldx     #$0400
cell    inc     ,x+
        cmpx    #$0600
        blo     cell
        rts

think   clrb
ponder  decb
        bne     ponder
        rts
        end     start
`,
};

/** The heat map's text beside each line that has any. */
const heatMap = (code) =>
  code.editor.locator('.view-line span[class*="TextEditorDecorationType"]').evaluateAll((spans) =>
    spans
      .map((span) =>
        getComputedStyle(span, '::before')
          .content.replace(/["\s]+/g, ' ')
          .trim(),
      )
      .filter((text) => text.includes('×')),
  );

test('a frame is profiled as a heat map, a table and bands', async () => {
  const code = await openWorkbench({ files, viewport: { width: 1366, height: 768 } });
  const { screen, page } = code;
  const view = new Tree(page, 'Profile');
  await code.openFile('busy.asm');
  await code.setBreakpoint(9);
  await code.press('F5');
  await code.stoppedAt(9);
  await code.command('Wyvern: Profile…');
  await code.input.pick('The last frame');
  const rows = view.pane.locator('.monaco-list-row');
  await expect
    .poll(async () => (await rows.allTextContents()).slice(0, 2).map((text) => text.trim()))
    .toEqual([expect.stringMatching(/^43\.\d% paint/), '7.2% think1,287']);
  const sidebar = await page.locator('.part.sidebar').boundingBox();
  const fourth = await steadyBox(rows.nth(3));
  expect(fourth.y + fourth.height).toBeLessThanOrEqual(sidebar.y + sidebar.height);
  await expect.poll(() => heatMap(code)).toContain('4,096 ×512');
  await clickFor(rows.nth(1), code.cursorOn(17));

  await screen.open('Beam');
  await screen.button('Bands').click();
  await screen.frame.getByRole('button', { name: /^paint 43\.\d%/ }).waitFor();
  const stage = await steadyBox(screen.frame.locator('figure .stage'));
  const inPaint = [stage.x + 0.95 * stage.width, stage.y + 0.1 * stage.height];
  await page.mouse.move(...inPaint);
  await expect.poll(() => screen.readout()).toMatch(/^paint · lines 0–\d+ · [\d,]+ cycles · busy.asm:11$/);
  await page.mouse.click(...inPaint);
  await code.cursorOn(11).waitFor();

  await code.command('Wyvern: Export Profile');
  await code.input.acceptPath('Export Profile');
  await expect.poll(() => JSON.parse(code.read('busy.cpuprofile')).endTime).toBe(17_784);

  await code.editor.locator('.view-line').first().click();
  await code.press('Enter');
  await expect.poll(() => heatMap(code)).toEqual([]);
  await view.pane.getByText('Out of date').waitFor();

  // Saving patches the program, whose lines are then right again.
  await code.press('Control+s');
  await expect
    .poll(async () => {
      await code.command('Wyvern: Profile Again');
      return heatMap(code);
    })
    .toContain('4,096 ×512');
});
