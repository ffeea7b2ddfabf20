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

/** Saves the window, or a part of it. */
async function save(code, name, part = code.page) {
  // Hovers and scroll bars fade.
  await code.page.waitForTimeout(2000);
  await part.screenshot({ path: join(ROOT, 'docs/images', `${name}.png`) });
}

const secondGroup = (code) => code.page.locator('.editor-group-container').nth(1);
const closeSecondGroup = (code) => secondGroup(code).locator('.tab.active').click({ button: 'middle' });
const focusSources = (code) => code.editor.locator('.tab.active').click();

async function debugTo(code, file, pattern) {
  const line = code.lineOf(file, pattern);
  await code.openFile(file);
  await code.setBreakpoint(line);
  await code.press('F5');
  await code.stoppedAt(line);
  await code.screen.picture();
}

async function debugging(code) {
  await debugTo(code, 'sprite.asm', /bsr\s+erase/);
  await code.widenSidebar(70);
  await code.chips.alone();
  await code.chips.expand('SAM');
  await code.variables.setOpen(true);
  await code.variables.expand('CPU');
  await code.screen.focus();
  await code.page.mouse.move(0, 0);
  await save(code, 'debugging');
}

async function memory(code) {
  await closeSecondGroup(code);
  await code.command('View: Toggle Primary Side Bar Visibility');
  await focusSources(code);
  await code.command('Wyvern: Show Memory');
  const view = await MemoryView.find(code.page);
  await view.goTo('wings_up');
  await view.showGraphics('CG3 (128×96, PMODE 1)', 4, 20);
  await save(code, 'memory', secondGroup(code));
  await closeSecondGroup(code);
  await code.stopDebugging();
}

async function timeTravel(code) {
  const { page, screen } = code;
  await focusSources(code);
  await code.openFile('ember/ember.asm');
  await code.press('F5');
  await screen.frame.locator('.timeline > span', { hasText: /^Frame \d{3}/ }).waitFor();
  await screen.focus();
  await page.keyboard.press('Space', { delay: 200 });
  await screen.frame.locator('.timeline > span', { hasText: /^Frame [6-9]\d\d/ }).waitFor();
  const { x, y, width, height } = await screen.timeline.boundingBox();
  await page.mouse.click(x + width * 0.5, y + height / 2);
  await screen.frame.locator('.timeline > span', { hasText: /ago$/ }).waitFor();
  await save(code, 'time-travel', secondGroup(code));
  await code.stopDebugging();
}

async function picture(code) {
  const { page, screen } = code;
  await focusSources(code);
  await debugTo(code, 'raster.asm', /lda\s+#TEXT/);
  await screen.button('Advance One Scan Line').click();
  await page.waitForTimeout(1000);
  await page.mouse.click(...(await screen.pointOf(160, 100)));
  await screen.button('Go back to it').waitFor();
  await save(code, 'picture', page.locator('.part.editor'));
}

await makeIcon();
const code = await Workbench.open({
  viewport: { width: 1600, height: 800 },
  settings: {
    'debug.internalConsoleOptions': 'neverOpen',
    'debug.openDebug': 'openOnFirstSessionStart',
    'debug.toolBarLocation': 'commandCenter',
    'editor.stickyScroll.enabled': false,
  },
});
try {
  // Each goes on from where the last left the window.
  for (const take of [debugging, memory, timeTravel, picture]) await take(code);
} catch (error) {
  await code.screenshot(join(ROOT, 'test-results/images.png'));
  throw error;
} finally {
  await code.close();
}
