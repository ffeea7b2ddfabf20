import { expect, test } from 'vitest';
import { openWorkbench } from './driver/fixture';
import { MemoryView } from './driver/memory.mjs';
import { repeat } from './driver/settle.mjs';

const SOURCE = `        org $4000
start   ldx #sprite
        ldd #1000
        std score
        lda 2,x
count   inc lives
        tst done
        beq count
        nop
        fcb 1,2,3

        org $5000
score   rmb 2
lives   fcb 3
done    fcb 0
name    fcc "WYVERN"
sprite  fdb $0FF0,$3AAC,$E69B,$EAAB,$E55B,$3AAC,$0FF0,$0000
        end start
; wyvern: board=dtda
`;

async function stopAt(line, theme) {
  const code = await openWorkbench({ files: { 'look.asm': SOURCE }, theme });
  await code.openFile('look.asm');
  await code.setBreakpoint(line);
  await code.press('F5');
  await code.stoppedAt(line);
  return code;
}

test('the memory view marks, edits, follows and draws', async () => {
  const code = await stopAt(4, 'dark');
  const { page, variables } = code;
  await variables.alone();
  await variables.expand('Program');
  await code.chooseFromMenu(variables.row('score'), 'Show in Memory View');
  const memory = await MemoryView.find(page);
  await expect.poll(() => memory.status()).toMatch(/^\$5000 score:/);

  await code.press('F10');
  await code.stoppedAt(5);
  await expect.poll(() => memory.changed()).toEqual(['03', 'E8']);
  await memory.byte(0x5001).click();
  await code.press('ArrowRight');
  await page.keyboard.type('2a');
  await expect.poll(() => variables.text('lives')).toContain('$2A');

  await memory.goTo('x');
  await memory.showGraphics('CG6 (128×192, PMODE 3)', 2, 8);
  await expect.poll(() => memory.pixel(2, 0)).toEqual([0xc0, 0x10, 0x30]);

  await code.press('F5');
  await expect.poll(() => memory.byte(0x5002).textContent()).not.toBe('2A');
  const seen = await memory.byte(0x5002).textContent();
  await expect.poll(() => memory.byte(0x5002).textContent()).not.toBe(seen);

  await memory.choose('Address space', 'dtda.video');
  await memory.byte(1).click();
  await page.keyboard.type('5a');
  await expect.poll(() => memory.byte(1).textContent()).toBe('5A');
  await memory.choose('Address space', 'CPU');
  await expect.poll(() => memory.byte(1).textContent()).not.toBe('5A');
});

test('inline values, a hover, the cycles, a fault and the Disassembly view', async () => {
  const code = await stopAt(5, 'light');
  const { page, editor } = code;
  const shown = async (locator) => (await locator.innerText()).replace(/\s+/g, ' ');
  await expect.poll(() => shown(editor.locator('.view-lines'))).toContain('score = $03E8');
  await expect.poll(() => shown(page.locator('[id$="wyvern.timing"]'))).toContain('+12 cycles');

  const score = editor.locator('.view-line', { hasText: /std\s+score/ }).getByText('score', { exact: true });
  const hover = editor.locator('.debug-hover-widget');
  await repeat(async (soon) => {
    await page.mouse.move(0, 0);
    await score.first().hover(soon);
    await hover.waitFor(soon);
  });
  await expect.poll(() => shown(hover)).toContain('$5000 holds $03E8 (1000)');

  const groups = page.locator('.editor-group-container');
  const [source, screen] = await Promise.all([groups.first().boundingBox(), groups.last().boundingBox()]);
  await code.command('Wyvern: Show Memory');
  const memory = await MemoryView.find(page);
  expect(await groups.last().boundingBox()).toEqual(screen);
  expect(await groups.nth(1).boundingBox()).toMatchObject({ x: source.x, width: source.width });
  expect((await code.tabs()).slice(0, 2)).toEqual([['look.asm'], ['Memory']]);
  await memory.goTo('done');
  await expect.poll(() => memory.status()).toMatch(/^\$5003 done:/);
  await memory.byte(0x5003).click();
  await page.keyboard.type('01');
  await expect.poll(() => memory.byte(0x5003).textContent()).toBe('01');
  await code.press('F5');
  await expect
    .poll(() => shown(editor.locator('.exception-widget')))
    .toMatch(/Running into data.*missing\? ?$/);

  await code.stoppedAt(9);
  await code.focusSource();
  await code.command('Open Disassembly View');
  await expect.poll(() => shown(page.locator('.disassembly-view'))).toMatch(/0x400B 7C 50 02 inc lives/);
});
