import { expect, test } from 'vitest';
import { openWorkbench } from './driver/fixture';
import { clickFor } from './driver/settle.mjs';

const files = {
  'chips.asm': `
        org     $4000
start   sta     $FFC7
loop    inc     $FF02
        bra     loop
        end     start
`,
};

test('the register panel marks changes, edits, traces a write, follows a run and fits a board', async () => {
  const code = await openWorkbench({ files });
  const { screen, sidebarRegisters } = code;
  const { registers } = screen;
  await code.openFile('chips.asm');
  await code.setBreakpoint(3);
  await code.press('F5');
  await code.stoppedAt(3);
  await code.press('F10');
  await code.stoppedAt(4);
  for (const panel of [registers, sidebarRegisters])
    await expect.poll(() => panel.text('SAM F')).toBe('$03 screen at $0600 (was $02)');
  expect(await registers.chip('SAM').locator('.bit.changed').allTextContents()).toEqual(['F0']);

  await registers.bit('SAM F0').hover();
  await registers.tip.getByText(/\$FFC6.*\$FFC7/).waitFor();

  const before = await screen.picture();
  await registers.edit('SAM F', 'nonsense');
  await registers.root.getByRole('alert').getByText('nonsense').waitFor();
  await registers.root.getByRole('textbox').fill('SAM.V');
  await code.press('Enter');
  await expect.poll(() => sidebarRegisters.text('SAM F')).toMatch(/screen at \$0000/);
  await expect.poll(() => screen.picture()).not.toBe(before);

  // The edit has left the focus on F's value, and F6 is next to it.
  for (const key of ['ArrowRight', 'Space']) await code.press(key);
  await expect.poll(() => registers.text('SAM F')).toMatch(/^\$40/);
  await registers.tip.getByText('SAM F6 = 1').waitFor();
  for (const key of ['F2', '2', 'Enter']) await code.press(key);
  await expect.poll(() => registers.text('SAM F')).toMatch(/^\$02/);

  await registers.bit('PIA1 PB7').click();
  await registers.chip('SAM').getByText('CG1 usually has V=1').waitFor();

  await registers.name('SAM F').click();
  await registers.card.getByText('Written by chips.asm:3').waitFor();
  await screen.button('Go back to it').click();
  await code.stoppedAt(3);
  await code.press('F9');
  await registers.card.getByText('Nothing in the history wrote it').waitFor();
  await screen.button('Close').click();
  await registers.name('PIA0 PB').click();
  await screen.button('Break on the next write').click();
  const breakpoint = code.page.locator('.debug-breakpoints .monaco-list-row', { hasText: 'write PIA0.PB' });
  await breakpoint.waitFor();
  await code.debugButton('Continue').click();
  await code.stoppedAt(5);
  await code.command('Remove All Breakpoints');
  await breakpoint.waitFor({ state: 'detached' });

  await code.debugButton('Continue').click();
  const seen = new Set();
  await expect.poll(async () => seen.add(await registers.text('PIA0 PB')).size).toBeGreaterThan(3);

  await screen.button('Close').click();
  await clickFor(screen.button('Fit a video board…'), code.input.titled('Fit a video board'));
  await code.input.pick('Deluxe');
  await expect.poll(() => screen.display()).toBe('DTDA');
  expect(code.read('chips.asm')).toMatch(/^; wyvern: board=dtda$/m);
  await sidebarRegisters.value('CRTC (dtda) R15').waitFor();
  await screen.frame.locator('.blank', { hasText: 'set R0–R9' }).waitFor();
});

test('where launch.json sets the boards, a board is fitted to the session', async () => {
  const configuration = { type: 'wyvern', request: 'launch', name: 'Go', program: 'chips.asm', boards: [] };
  const launch = JSON.stringify({ version: '0.2.0', configurations: [configuration] });
  const code = await openWorkbench({ files: { ...files, '.vscode/launch.json': launch } });
  await code.openFile('chips.asm');
  await code.press('F5');
  await code.screen.picture();
  await code.command('Wyvern: Fit a Video Board');
  await code.input.pick('Deluxe');
  await expect.poll(() => code.screen.display()).toBe('DTDA');
  expect(code.read('chips.asm')).toBe(files['chips.asm']);
});
