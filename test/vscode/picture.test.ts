import { expect, test } from 'vitest';
import { openWorkbench } from './driver/fixture';
import { steadyBox } from './driver/settle.mjs';

const files = {
  'count.asm': `
        org     $4000
start   lda     #$BF
        sta     $0421
        nop
frame   sync
        inc     $0400
        sta     $FF02
        bra     frame
        end     start
`,
};

test('Step Back undoes a pixel, and a pixel leads to its line and to breakpoints, and the picture zooms', async () => {
  const code = await openWorkbench({ files });
  const { screen, page } = code;
  await code.openFile('count.asm');
  await code.setBreakpoint(5);
  await code.press('F5');
  await code.stoppedAt(5);
  await expect.poll(() => screen.hueAt(44 / 320, 40 / 240)).toBe('red');
  await code.debugButton('Step Back').click();
  await code.stoppedAt(4);
  await expect.poll(() => screen.hueAt(44 / 320, 40 / 240)).toBe('green');
  await code.press('F10');
  await code.stoppedAt(5);

  await page.mouse.move(...(await screen.pointOf(41, 38)));
  await expect.poll(() => screen.readout()).toBe('Column 1, row 1 · $0421 = $BF %10111111, bit 3 = 1');
  await page.mouse.click(...(await screen.pointOf(41, 38)));
  await expect.poll(() => screen.details()).toContain('Written by count.asm:4');
  await code.cursorOn(4).waitFor();
  await screen.button('Go back to it').click();
  await code.stoppedAt(4);

  await page.mouse.click(...(await screen.pointOf(33, 25)));
  await expect.poll(() => screen.details()).toContain('Nothing in the history wrote it');
  await screen.button('Break on the next write').click();
  await page.locator('.debug-breakpoints', { hasText: 'write $0400' }).waitFor();
  for (const line of [5, 8]) {
    await code.debugButton('Continue').click();
    await code.stoppedAt(line);
  }
  await screen.registers.root.waitFor();

  // A drag pans, and is no click.
  await screen.choose('Zoom', '4×');
  await expect.poll(async () => (await steadyBox(screen.canvas)).width).toBe(4 * 320);
  const middle = await steadyBox(screen.frame.locator('main'));
  const [x, y] = [middle.x + middle.width / 2, middle.y + middle.height / 2];
  const before = await steadyBox(screen.canvas);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 60, y - 40, { steps: 4 });
  await page.mouse.up();
  expect(await steadyBox(screen.canvas)).toEqual({ ...before, x: before.x + 60, y: before.y - 40 });
  await screen.registers.root.waitFor();

  await screen.open('Pixel');
  await page.mouse.move(0, 0);
  const magnifier = screen.frame.getByRole('application', { name: 'Magnifier' });
  await magnifier.press('ArrowDown');
  await expect.poll(() => screen.details()).toContain('$0400');
  await magnifier.press('Shift+ArrowRight');
  await expect.poll(() => screen.details()).toContain('$0401');
  expect((await screen.pointOf(40, 25))[0]).toBeGreaterThan(middle.x);

  await screen.choose('Zoom', 'Fit');
  await screen.choose('Border', 'Full');
  await expect.poll(() => screen.canvas.boundingBox()).toEqual(await steadyBox(screen.stage));
});

test('the timeline scrubs by mouse and by key, and a mark leads to its line', async () => {
  const code = await openWorkbench({ files, theme: 'light' });
  const { screen, page } = code;
  await code.openFile('count.asm');
  await code.press('F5');
  await expect.poll(() => screen.moment()).toMatch(/^Frame \d{3,}, the present/);
  await screen.focus();
  await screen.registers.root.waitFor();

  const { x, y, width, height } = await steadyBox(screen.timeline);
  await page.mouse.move(x + width * 0.8, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width * 0.4, y + height / 2, { steps: 10 });
  await page.mouse.up();
  await expect.poll(() => screen.moment()).toMatch(/s ago$/);
  await code.stoppedAt();

  // Each stop sends the focus to the editor, from which the timeline takes it back.
  const move = async (key) => {
    await screen.timeline.evaluate((slider) => {
      delete slider.dataset.returned;
      slider.addEventListener('focus', () => (slider.dataset.returned = 'yes'), { once: true });
    });
    await code.press(key);
    await screen.frame.locator('[data-returned]:focus').waitFor();
  };
  await screen.timeline.focus();
  await move('Home');
  await code.stoppedAt(3);
  await screen.timeline.and(screen.frame.locator(':focus')).waitFor();
  const pictures = new Set();
  for (const frame of [1, 2, 3]) {
    await move('ArrowRight');
    await expect.poll(() => screen.moment()).toMatch(`Frame ${frame},`);
    await expect.poll(async () => pictures.add(await screen.picture()).size).toBe(frame);
  }

  await screen.open('Beam');
  await screen.button('Marks').click();
  await screen.frame.locator('figure .mark.pia0').waitFor({ state: 'attached' });
  await screen.button('Interrupt').click();
  await screen.button('Next Mark').click();
  await expect.poll(() => screen.details()).toContain('PIA0 PB = $BF by count.asm:8');
  await screen.button('Interrupt').click();
  await screen.button('Previous Mark').click();
  await expect.poll(() => screen.details()).toContain('IRQ handled at the firmware');
  await code.editor.locator('.view-line', { hasText: /^frame_interrupt/ }).waitFor();
  await screen.button('Return to the Present').click();
  await expect.poll(() => screen.moment()).toMatch(/the present$/);
});

test('a button that a key works keeps the focus, though the stop opens the firmware', async () => {
  const code = await openWorkbench({
    files: { 'wait.asm': ' org $4000\nstart jsr [$A000]\n bra start\n end start\n' },
  });
  const { screen } = code;
  await code.openFile('wait.asm');
  await code.press('F5');
  await screen.focus();
  const button = screen.button('+1 frame');
  await button.focus();
  const moments = new Set();
  for (const presses of [1, 2, 3]) {
    await code.press('Enter');
    await expect.poll(() => screen.status()).toMatch(/stopped/);
    // Nothing tells when VS Code has finished moving the focus.
    await code.page.waitForTimeout(2500);
    expect(moments.add(await screen.moment()).size).toBe(presses);
  }
  await code.editor.locator('.tab', { hasText: 'keyboard.asm' }).waitFor();
});
