import { expect, test } from 'vitest';
import { openWorkbench } from './driver/fixture';

/** Paints the whole screen red while any key is down, and blue otherwise. */
const files = {
  'keys.asm': `
        org     $4000
start   orcc    #$50
        clr     $FF02
        include "paint.inc"
        end     start
`,
  'paint.inc': `
scan    ldb     #$AF
        lda     $FF00
        coma
        anda    #$7F
        beq     paint
        ldb     #$BF
paint   ldx     #$0400
cell    stb     ,x+
        cmpx    #$0600
        blo     cell
        bra     scan
`,
};

test('the screen holds keys, and survives being hidden, moved, closed and ended', async () => {
  const code = await openWorkbench({ files });
  const { screen, page } = code;
  const expectColour = (name) => expect.poll(() => screen.hueAt(0.5, 0.5)).toBe(name);
  const expectLive = async () => {
    await expectColour('blue');
    await screen.focus();
    await page.keyboard.down('ArrowUp');
    await expectColour('red');
    await page.keyboard.up('ArrowUp');
    await expectColour('blue');
  };
  await code.openFile('keys.asm');
  await code.press('F5');
  await expectLive();

  await page.keyboard.down('Shift');
  await expectColour('red');
  await code.focusSource();
  await expectColour('blue');
  await page.keyboard.up('Shift');

  // A stop in a file that is not open must not cover the screen that has the focus.
  await screen.focus();
  await code.press('F6');
  await expect.poll(() => code.tabs()).toEqual([['keys.asm', 'paint.inc'], ['Screen: keys.asm']]);
  await code.stoppedAt();
  await expect.poll(() => screen.keyboardHint()).toMatch(/^Click the screen to type/);
  await code.press('F5');
  await expect.poll(() => screen.status()).toBe('Dragon 32: running');

  await screen.focus();
  await code.command('View: Move Editor into Previous Group');
  await code.openFile('keys.asm');
  await code.command('Wyvern: Show Screen');
  await expectLive();

  await code.command('View: Close Editor');
  await screen.canvas.waitFor({ state: 'detached' });
  await code.debugButton('Show Screen').click();
  await expectLive();

  // Shift+F5 would press the machine's SHIFT on the way.
  await code.debugButton('Stop').click();
  await expect.poll(() => screen.status()).toBe('Dragon 32: ended');
  await expectColour('blue');
  await screen.focus();
  await code.press('F5');
  await expect.poll(() => screen.status()).toBe('Dragon 32: running');
  await expectLive();

  // F5 works from the moment that the page offers it. Only a key made in the page comes soon enough to tell.
  await screen.canvas.evaluate(() => {
    new MutationObserver((_, observer) => {
      if (document.body.dataset.state !== 'ended') return;
      observer.disconnect();
      document.body.dataset.restarted = 'yes';
      const f5 = { key: 'F5', code: 'F5', keyCode: 116, bubbles: true };
      top.document.body.dispatchEvent(new top.KeyboardEvent('keydown', f5));
    }).observe(document.body, { attributeFilter: ['data-state'] });
  });
  await code.debugButton('Stop').click();
  await screen.frame.locator('body[data-restarted][data-state="running"]').waitFor();
});
