/** A real VS Code with wyvern.vsix installed, driven as a user drives it. See docs/development.md. */
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { launchBrowser } from '../../../scripts/lib/browser.mjs';
import { startCodeServer, workbenchAddress } from '../../../scripts/lib/code-server.mjs';
import { ROOT } from '../../../scripts/lib/run.mjs';
import { Screen } from './screen.mjs';
import { Tree } from './tree.mjs';

export const THEMES = { dark: 'Dark Modern', light: 'Light Modern', contrast: 'Default High Contrast' };

export class Workbench {
  /** Opens a copy of the examples, with `files` (path to text) added. */
  static async open({ files = {}, theme = 'dark', settings, viewport = { width: 1440, height: 900 } } = {}) {
    const folder = join(mkdtempSync(join(tmpdir(), 'wyvern-test-')), 'examples');
    cpSync(join(ROOT, 'examples'), folder, { recursive: true });
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    const server = await startCodeServer({
      vsix: process.env.WYVERN_VSIX ?? join(ROOT, 'wyvern.vsix'),
      settings: { 'workbench.colorTheme': THEMES[theme], 'editor.minimap.enabled': false, ...settings },
    });
    const browser = await launchBrowser();
    const page = await browser.newPage({ viewport });
    page.setDefaultTimeout(45_000);
    await page.goto(workbenchAddress(server.url, folder));
    await page.locator('.explorer-folders-view .monaco-list-row').first().waitFor();
    return new Workbench({ page, folder, browser, server });
  }

  constructor({ page, folder, browser, server }) {
    Object.assign(this, { page, folder, browser, server });
    this.screen = new Screen(page);
    this.chips = new Tree(page, 'Chips');
    this.variables = new Tree(page, 'Variables');
    /** The group of editors that holds the sources. */
    this.editor = page.locator('.editor-group-container').first();
  }

  async close() {
    await this.browser.close();
    this.server.stop();
    rmSync(dirname(this.folder), { recursive: true, force: true });
  }

  read(path) {
    return readFileSync(join(this.folder, path), 'utf8');
  }

  /** The number, from 1, of the first line of a file that matches. */
  lineOf(path, pattern) {
    const index = this.read(path)
      .split('\n')
      .findIndex((line) => pattern.test(line));
    if (index < 0) throw new Error(`${path} has no line like ${pattern}`);
    return index + 1;
  }

  press(key) {
    return this.page.keyboard.press(key);
  }

  /** Chooses from the list that is open, after typing `typed` in its box. */
  async pick(label, typed = label) {
    await this.page.locator('.quick-input-box input').fill(typed);
    await this.page.locator('.quick-input-list .monaco-list-row', { hasText: label }).first().click();
  }

  async command(title) {
    await this.press('F1');
    await this.pick(title, `>${title}`);
  }

  async openFile(path, language = '6809 Assembly') {
    await this.press('F1');
    await this.pick(basename(path), path);
    await this.page
      .locator('.editor-group-container.active .tab.active', { hasText: basename(path) })
      .waitFor();
    await this.page.locator('[id="status.editor.mode"]', { hasText: language }).waitFor();
  }

  async goToLine(line) {
    await this.press('Control+g');
    await this.page.locator('.quick-input-box input').fill(`:${line}`);
    await this.page.locator('.quick-input-list', { hasText: `line ${line}` }).waitFor();
    await this.press('Enter');
    await this.page.locator('[id="status.editor.selection"]', { hasText: `Ln ${line},` }).waitFor();
  }

  async setBreakpoint(line) {
    await this.goToLine(line);
    const marks = this.editor.locator('[class*="codicon-debug-breakpoint"]');
    const count = await marks.count();
    await this.press('F9');
    await marks.nth(count).waitFor();
  }

  /** Waits until the editor marks `line` as the one at which the program has stopped. */
  async stoppedAt(line) {
    const marked = (number) => {
      const group = globalThis.document.querySelector('.editor-group-container');
      const top = group.querySelector('.debug-top-stack-frame-line')?.parentElement.style.top;
      return [...group.querySelectorAll('.line-numbers')].some(
        (each) => each.textContent === `${number}` && each.parentElement.style.top === top,
      );
    };
    await this.page.waitForFunction(marked, line);
  }

  async stopDebugging() {
    await this.press('Shift+F5');
    await this.page.locator('.debug-toolbar').waitFor({ state: 'hidden' });
  }

  /** The titles of the tabs in each group of editors. */
  async tabs() {
    const groups = await this.page.locator('.editor-group-container').all();
    return Promise.all(
      groups.map((group) => group.locator('.tab .monaco-icon-label-container').allTextContents()),
    );
  }

  async widenSidebar(pixels) {
    const { x, y, width, height } = await this.page.locator('.part.sidebar').boundingBox();
    const { mouse } = this.page;
    await mouse.move(x + width + 1, y + height / 2);
    await mouse.down();
    await mouse.move(x + width + pixels, y + height / 2, { steps: 4 });
    await mouse.up();
  }

  async screenshot(path) {
    await this.page.screenshot({ path });
  }
}
