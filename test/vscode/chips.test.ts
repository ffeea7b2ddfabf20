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

test('the Chips view marks changes, edits, follows a run and fits a board', async () => {
  const code = await openWorkbench({ files });
  const { chips, screen } = code;
  await code.openFile('chips.asm');
  await code.setBreakpoint(3);
  await code.press('F5');
  await code.stoppedAt(3);
  await chips.alone();
  await chips.expand('SAM');
  await code.press('F10');
  await code.stoppedAt(4);
  await expect.poll(() => chips.text('F:')).toBe('F: $03 screen at $0600 (was $02)');

  const before = await screen.picture();
  await chips.edit('F:', 'nonsense');
  await code.toast('Cannot set SAM › F').waitFor();
  await chips.edit('F:', '0');
  await expect.poll(() => chips.text('F:')).toMatch(/screen at \$0000/);
  await expect.poll(() => screen.picture()).not.toBe(before);

  await chips.expand('PIA0');
  await code.press('F5');
  const seen = new Set();
  await expect.poll(async () => seen.add(await chips.text('PB:')).size).toBeGreaterThan(3);

  await clickFor(chips.row('Fit a video board'), code.input.titled('Fit a video board'));
  await code.input.pick('Deluxe');
  await expect.poll(() => screen.display()).toBe('DTDA');
  expect(code.read('chips.asm')).toMatch(/^; wyvern: board=dtda$/m);
  await chips.row('CRTC \\(dtda').waitFor();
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
