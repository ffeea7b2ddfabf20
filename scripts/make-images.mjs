/** Makes the icon, and takes the README's screenshot in a real VS Code. Run it with `npm run images`. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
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

async function makeScreenshot() {
  const code = await Workbench.open({
    viewport: { width: 1680, height: 820 },
    settings: { 'debug.internalConsoleOptions': 'neverOpen' },
  });
  const line = code.lineOf('sprite.asm', /bsr\s+erase/);
  await code.openFile('sprite.asm');
  await code.setBreakpoint(line);
  await code.press('F5');
  await code.stoppedAt(line);
  await code.screen.picture();
  await code.widenSidebar(70);
  await code.chips.alone();
  await code.chips.expand('SAM');
  await code.variables.setOpen(true);
  await code.variables.expand('CPU');
  await code.screen.focus();
  // Hovers and scroll bars fade.
  await code.page.waitForTimeout(2000);
  await code.screenshot(join(ROOT, 'docs/images/debugging.png'));
  await code.close();
}

await makeIcon();
await makeScreenshot();
