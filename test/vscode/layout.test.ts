import { expect, test } from 'vitest';
import { openWorkbench } from './driver/fixture';
import { steadyBox } from './driver/settle.mjs';

const named = (chip, names) => names.split(' ').map((name) => `${chip} ${name}`);
const VALUES = [
  ...named('CPU', 'A B D X Y U S PC DP CC'),
  ...['PIA0', 'PIA1'].flatMap((pia) => named(pia, 'PA DDRA CRA PB DDRB CRB')),
];
const CRTC_VALUES = Array.from({ length: 16 }, (_, number) => `CRTC (dtda) R${number}`);
const SAM_BITS = 'V2 V1 V0 F6 F5 F4 F3 F2 F1 F0 P1 R1 R0 M1 M0 TY'.split(' ');

/** Runs in the page. Whatever is out of sight, covered, or too small for its text. */
function cutOff(panel) {
  const room = panel.getBoundingClientRect();
  return [...panel.querySelectorAll('.cell, .address, .summary, .note, .frame-diagram')]
    .filter((part) => part.checkVisibility())
    .filter((part) => {
      const { left, right, top, bottom } = part.getBoundingClientRect();
      const ends = [left + 2, right - 2].map((x) => document.elementFromPoint(x, (top + bottom) / 2));
      const inSight = top >= room.top && bottom <= Math.min(room.bottom, innerHeight) && right <= room.right;
      return !inSight || !ends.every((end) => part.contains(end)) || part.scrollWidth > part.clientWidth + 1;
    })
    .map((part) => part.ariaLabel ?? part.textContent);
}

async function expectAllReadable({ screen: { registers } }, values, vdgMode) {
  for (const register of values) await registers.value(register).waitFor();
  const bits = async (chip) => registers.chip(chip).getByRole('switch').allTextContents();
  expect((await bits('SAM')).sort()).toEqual(SAM_BITS.toSorted());
  expect((await bits('CPU')).join('')).toBe('EFHINZVC');
  expect([(await bits('PIA0')).length, (await bits('PIA1')).length]).toEqual([48, 48]);
  await registers.chip('VDG').getByText(vdgMode).waitFor();
  expect(await registers.root.evaluate(cutOff)).toEqual([]);
}

async function expectPictureStays({ screen, page }, leastWidth) {
  const box = await steadyBox(screen.stage);
  expect(box.width).toBeGreaterThanOrEqual(leastWidth);
  const openings = {
    card: async () => {
      await screen.registers.name('SAM F').click();
      await screen.button('Break on the next write').waitFor();
      await page.keyboard.press('Escape');
    },
    pixel: async () => {
      await screen.stage.click();
      await screen.button('Break when the beam is here').waitFor();
    },
    beam: async () => {
      await screen.open('Beam');
      for (const name of ['Bands', 'Marks', '+1 scan line']) await screen.button(name).click();
      for (const part of ['.band', '.beam'])
        await screen.stage.locator(part).first().waitFor({ state: 'attached' });
      expect(await steadyBox(screen.stage)).toEqual(box);
      for (const name of ['Bands', 'Marks', 'Memory']) await screen.button(name).click();
    },
    keyboard: () => screen.open('Keyboard'),
    notice: async () => {
      await screen.choose('Left joystick', 'Mouse');
      await expect.poll(() => screen.notices()).toContain('Mouse');
      expect(await steadyBox(screen.stage)).toEqual(box);
      await screen.open('Registers');
      expect(await screen.registers.root.evaluate(cutOff)).toEqual([]);
      await screen.choose('Left joystick', 'None');
    },
    registers: () => screen.open('Registers'),
  };
  for (const [name, open] of Object.entries(openings)) {
    await open();
    expect(await steadyBox(screen.stage), name).toEqual(box);
  }
  return box;
}

test.for([
  { width: 1366, height: 768, leastWidth: 440 },
  // The same screen, less Windows' task bar.
  { width: 1366, height: 720, leastWidth: 440 },
  { width: 1920, height: 1080, leastWidth: 700 },
])('at $width×$height, F5 shows the picture and every register', async ({ leastWidth, ...viewport }) => {
  const code = await openWorkbench({ viewport });
  const { screen, page } = code;
  const console = page.locator('.repl');

  await code.debugTo('hello.asm', /sta\s+SCREEN\s/);
  await expectAllReadable(code, VALUES, 'Text, 32×16');
  await code.sidebarRegisters.value('SAM F').waitFor();
  await expectPictureStays(code, leastWidth);
  await code.stopDebugging();

  await code.focusSource();
  await code.debugTo('text80.asm', /cmpa\s+#32/);
  await expect.poll(() => screen.display()).toBe('DTDA');
  await expectAllReadable(code, [...VALUES, ...CRTC_VALUES], 'Text, 32×16');
  const box = await expectPictureStays(code, leastWidth);

  expect(await console.isVisible()).toBe(false);
  await code.command('View: Toggle Debug Console');
  await console.waitFor();
  await expect.poll(() => screen.stage.evaluate(() => innerHeight)).toBeLessThan(viewport.height * 0.7);
  expect(await steadyBox(screen.stage)).toEqual(box);
});
