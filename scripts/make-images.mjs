/** Makes the icon, and takes the manual's screenshots in a real VS Code. Run it with `npm run images`. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { MemoryView } from '../test/vscode/driver/memory.mjs';
import { Workbench } from '../test/vscode/driver/workbench.mjs';
import { launchBrowser } from './lib/browser.mjs';
import { ROOT } from './lib/run.mjs';

async function makeIcon() {
  const browser = await launchBrowser();
  const page = await browser.newPage({ viewport: { width: 128, height: 128 } });
  await page.setContent(`<body style="margin: 0">${readFileSync(join(ROOT, 'media/icon.svg'))}</body>`);
  await page.screenshot({ path: join(ROOT, 'media/icon.png'), omitBackground: true });
  await browser.close();
}

async function save(code, name) {
  await code.page.mouse.move(0, 0);
  // Hovers and scroll bars fade.
  await code.page.waitForTimeout(2000);
  await code.screenshot(join(ROOT, 'docs/images', `${name}.png`));
}

async function debugging(code) {
  await code.debugTo('sprite.asm', /bsr\s+draw/);
  await code.press('F10');
  await code.stoppedAt(code.lineOf('sprite.asm', /bsr\s+draw/) + 1);
  await save(code, 'debugging');

  await code.command('Wyvern: Show Memory');
  const view = await MemoryView.find(code.page);
  await view.goTo('wings_up');
  await view.showGraphics('CG3 (128×96, PMODE 1)', 4, 20);
  await save(code, 'memory');
}

async function registers(code) {
  await code.debugTo('text80.asm', /cmpa\s+#32/);
  const line = await code.stoppedAt();
  await code.press('F10');
  await code.stoppedAt(line + 1);
  await save(code, 'registers');
}

async function timeTravel(code) {
  const { page, screen } = code;
  await code.openFile('ember/ember.asm');
  await code.press('F5');
  await screen.frame.locator('.timeline > span', { hasText: /^Frame \d{3}/ }).waitFor();
  await screen.focus();
  await page.keyboard.press('Space', { delay: 200 });
  await screen.frame.locator('.timeline > span', { hasText: /^Frame [6-9]\d\d/ }).waitFor();
  const { x, y, width, height } = await screen.timeline.boundingBox();
  await page.mouse.click(x + width * 0.5, y + height / 2);
  await code.stoppedAt();
  await save(code, 'time-travel');
}

async function picture(code) {
  const { page, screen } = code;
  await code.debugTo('raster.asm', /lda\s+#TEXT/);
  await screen.button('+1 scan line').click();
  await page.waitForTimeout(1000);
  await page.mouse.click(...(await screen.pointOf(133, 82)));
  await screen.button('Go back to it').waitFor();
  await save(code, 'picture');
}

await makeIcon();
// Each has a fresh profile, so that it shows what a newcomer gets.
for (const take of [debugging, registers, timeTravel, picture]) {
  const code = await Workbench.open();
  try {
    await take(code);
  } catch (error) {
    await code.screenshot(join(ROOT, 'test-results/images.png'));
    throw error;
  } finally {
    await code.close();
  }
}
