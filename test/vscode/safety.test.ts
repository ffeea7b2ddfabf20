import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openWorkbench } from './driver/fixture';
import { MemoryView } from './driver/memory.mjs';
import { repeat } from './driver/settle.mjs';

const NAME = '<b>x&y.asm';
const MARKUP = '<img src=x> **bold** [go](command:wyvern.showMemory)';
const files = {
  [NAME]: `        include "dragon-system.inc"
RED     equ     $BF             ; ${MARKUP}
        org     $4000
start   lda     #RED
        sta     $0421
        ldx     #text
next    lda     ,x+
        beq     done
        jsr     ROM_SEND_TO_PRINTER
        bra     next
done    bra     done
text    fcn     "${MARKUP}"
`,
  'refuse.test.asm': ` org $4000\ntest_nothing rts\n error ${MARKUP}\n`,
};

/** Runs in a webview. Adds an inline script and an inline handler, and tells what became of them. */
function tryInlineCode() {
  return new Promise((resolve) => {
    const refused = new Set();
    globalThis.ran = () => resolve('it ran');
    document.addEventListener('securitypolicyviolation', ({ effectiveDirective }) => {
      if (refused.add(effectiveDirective).size === 2) resolve([...refused].sort());
    });
    document.body.append(Object.assign(document.createElement('script'), { textContent: 'ran()' }));
    const button = document.createElement('button');
    button.setAttribute('onclick', 'ran()');
    document.body.appendChild(button).click();
  });
}

test("a stranger's project can be edited, runs only once trusted, and its markup stays text", async () => {
  const code = await openWorkbench({ files, trusted: false });
  const { page, screen } = code;
  const question = page.locator('.monaco-dialog-box', { hasText: 'Do you trust the authors' });
  const answer = async (name) => {
    await question.getByRole('button', { name }).click();
    await question.waitFor({ state: 'hidden' });
  };
  const expectToastWithNoLink = async () => {
    const message = code.toast('<img src=x>').locator('.notification-list-item-message');
    await expect.poll(() => message.textContent()).toContain('(command:wyvern.showMemory)');
    expect(await message.locator('a').count()).toBe(0);
    await code.command('Notifications: Clear All Notifications');
  };
  await code.status('Restricted Mode').waitFor();

  await code.openFile('refuse.test.asm');
  await code.editor.locator('.squiggly-error').waitFor();
  await code.editor.locator('.testing-run-glyph').waitFor();
  await code.command('Test: Run Tests in Current File');
  await answer('Cancel');
  await code.command('Tasks: Run Build Task');
  await answer('Cancel');
  await code.command('Wyvern: Export for a Real Machine');
  await expectToastWithNoLink();

  await code.openFile(NAME);
  await code.hoverAt(4, 19, MARKUP);
  await code.press('Escape');
  await code.setBreakpoint(11);
  await code.press('F5');
  await answer('Trust');
  await code.stoppedAt(11);
  // The printer opens the Debug Console, and leaves the focus where it is.
  await page.locator('.repl .monaco-list-row', { hasText: MARKUP }).waitFor();
  expect(await page.locator('.repl:focus-within').count()).toBe(0);
  await screen.picture();
  await repeat(async (soon) => {
    await page.mouse.click(...(await screen.pointOf(41, 38)));
    await screen.frame.locator('.details', { hasText: `Written by ${NAME}:5` }).waitFor(soon);
  });

  await code.command('Wyvern: Show Memory');
  const memory = await MemoryView.find(page);
  await memory.goTo('text');
  await expect
    .poll(async () => (await memory.frame.locator('.sheet .ascii').allTextContents()).join(''))
    .toContain(MARKUP);
  for (const frame of [screen.frame, memory.frame]) {
    expect(await frame.locator('body').evaluate(tryInlineCode)).toEqual([
      'script-src-attr',
      'script-src-elem',
    ]);
  }

  appendFileSync(join(code.folder, NAME), ` error ${MARKUP}\n`);
  await code.debugButton('Restart').click();
  const landing = code.editor.locator('.monaco-hover .marker', { hasText: MARKUP });
  await landing.waitFor();
  expect(await landing.locator('a, img').count()).toBe(0);
});
