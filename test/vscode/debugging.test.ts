import { expect, test } from 'vitest';
import { openWorkbench } from './driver/fixture';

test('F5, a step that draws, a key that arrives, and the chips', async () => {
  const code = await openWorkbench();
  const { screen, chips, variables, sidebarRegisters: registers } = code;
  const store = code.lineOf('hello.asm', /sta\s+SCREEN/);
  const echo = code.lineOf('hello.asm', /jsr\s+\[CHROUT]/);
  await code.openFile('hello.asm');
  await code.setBreakpoint(store);
  await code.setBreakpoint(echo);
  await code.press('F5');
  await code.stoppedAt(store);

  const firstCell = () => screen.hueAt(0.112, 0.125);
  await expect.poll(firstCell).toBe('green');
  await code.press('F10');
  await code.stoppedAt(store + 2);
  await expect.poll(firstCell).toBe('red');

  // With the screen holding the keyboard, F5 must still reach VS Code.
  await screen.focus();
  await expect.poll(() => screen.keyboardHint()).toMatch(/has the keyboard/);
  await code.press('F5');
  await expect.poll(() => screen.status()).toBe('Dragon 32: running');
  await screen.focus();
  await code.press('Shift+Digit8');
  await code.stoppedAt(echo);
  await variables.alone();
  await variables.expand('CPU');
  await expect.poll(() => variables.text('A\\b')).toContain('$2A');

  await chips.alone();
  await expect.poll(() => registers.text('PIA0 DDRB')).toMatch(/\$FF all outputs/);
  await registers.root.getByRole('button', { name: 'SAM', exact: true }).click();
  await registers.chip('SAM').getByText('rows of 32 bytes').waitFor();

  await code.stopDebugging();
  await registers.root.getByText('Press F5').waitFor();
  await code.focusSource();
  await code.openFile('text80.asm');
  await code.press('F5');
  await expect.poll(() => screen.display()).toBe('DTDA');
  await expect.poll(() => registers.text('CRTC (dtda) R1')).toMatch(/\$50 80 columns/);
  await expect.poll(() => code.tabs()).toEqual([['hello.asm', 'text80.asm'], ['Screen: text80.asm']]);
});
