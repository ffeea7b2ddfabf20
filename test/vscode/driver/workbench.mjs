/** A real VS Code with wyvern.vsix installed, driven as a user drives it. See docs/development.md. */
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { launchBrowser } from '../../../scripts/lib/browser.mjs';
import { startCodeServer, workbenchAddress } from '../../../scripts/lib/code-server.mjs';
import { ROOT } from '../../../scripts/lib/run.mjs';
import { QuickInput } from './quick-input.mjs';
import { Registers } from './registers.mjs';
import { Screen } from './screen.mjs';
import { clickFor, PATIENCE_MS, repeat } from './settle.mjs';
import { Tree } from './tree.mjs';

export const THEMES = { dark: 'Dark Modern', light: 'Light Modern', contrast: 'Default High Contrast' };

/** A laptop's. */
const VIEWPORT = { width: 1366, height: 768 };
const STEADY_SETTINGS = {
  'workbench.reduceMotion': 'on',
  // A tooltip under the resting mouse would cover whatever is to be clicked next.
  'workbench.hover.delay': 3_600_000,
};

export class Workbench {
  /** Opens a copy of the examples, with `files` (path to text) added. The browser goes through any `proxy`. */
  static async open({
    files = {},
    theme = 'dark',
    settings,
    viewport = VIEWPORT,
    trusted = true,
    proxy,
  } = {}) {
    const folder = join(mkdtempSync(join(tmpdir(), 'wyvern-test-')), 'examples');
    cpSync(join(ROOT, 'examples'), folder, { recursive: true });
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    const server = await startCodeServer({
      vsix: process.env.WYVERN_VSIX ?? join(ROOT, 'wyvern.vsix'),
      settings: { 'workbench.colorTheme': THEMES[theme], ...STEADY_SETTINGS, ...settings },
      trusted,
    });
    const browser = await launchBrowser();
    const page = await browser.newPage({ viewport });
    page.setDefaultTimeout(PATIENCE_MS);
    await page.goto(workbenchAddress(proxy ? await proxy.serve(server.url) : server.url, folder));
    // The Testing icon comes with Wyvern's activation.
    await page.locator('.activitybar .codicon-test-view-icon').waitFor();
    return new Workbench({ page, folder, browser, server });
  }

  constructor({ page, folder, browser, server }) {
    Object.assign(this, { page, folder, browser, server });
    this.input = new QuickInput(page);
    this.screen = new Screen(page);
    this.chips = new Tree(page, 'Chips');
    this.sidebarRegisters = Registers.inSidebar(page);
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

  /** A button of the debug toolbar, wherever that is. */
  debugButton(name) {
    return this.page.locator('.debug-toolbar, .command-center').getByRole('button', { name });
  }

  status(text) {
    return this.page.locator('.statusbar-item', { hasText: text });
  }

  toast(text) {
    return this.page.locator('.notification-toast', { hasText: text });
  }

  /** A command is missing from the palette until it is enabled, and a stop closes the palette. */
  async command(title) {
    await repeat(async (soon) => {
      await this.press('F1');
      await this.input.find(title, `>${title}`, soon);
    });
    await this.input.row(title).click();
  }

  /** From the context menu of `target`. A menu ignores a click in its first moments, but not a key. */
  async chooseFromMenu(target, name) {
    const item = this.page.getByRole('menuitem', { name });
    await clickFor(target, item, { button: 'right' });
    await item.hover();
    await this.press('Enter');
    await item.waitFor({ state: 'hidden' });
  }

  async openFile(path, language = '6809 Assembly') {
    const name = basename(path);
    await repeat(async (soon) => {
      await this.press('F1');
      await this.input.find(name, path, soon);
      await this.input.row(name).click(soon);
      await this.page.locator('.editor-group-container.active .tab.active', { hasText: name }).waitFor(soon);
    });
    await this.page.locator('[id="status.editor.mode"]', { hasText: language }).waitFor();
  }

  /** Clicks in the middle of what is in sight of the source. */
  focusSource() {
    return this.editor.locator('.editor-scrollable').first().click();
  }

  async goToLine(line, column = 1) {
    await repeat(async (soon) => {
      await this.press('Control+g');
      await this.input.find(`line ${line}`, `:${line}:${column}`, soon);
      await this.input.box.press('Enter', soon);
      await this.input.widget.waitFor({ ...soon, state: 'hidden' });
      await this.status(new RegExp(`Ln ${line}, Col ${column}\\b`)).waitFor(soon);
    });
  }

  /** The number of the cursor's line in the margin, which is there only when the cursor is on `line`. */
  cursorOn(line) {
    return this.editor.locator('.active-line-number', { hasText: new RegExp(`^${line}$`) });
  }

  /** Shows the hover for a place in the source, and gives it once it has `text`. */
  async hoverAt(line, column, text) {
    const hover = this.editor.locator('.monaco-hover', { hasText: text });
    await repeat(async (soon) => {
      await this.goToLine(line, column);
      await this.command('Show or Focus Hover');
      await hover.waitFor(soon);
    });
    return hover;
  }

  async setBreakpoint(line) {
    await this.goToLine(line);
    await repeat(async (soon) => {
      await this.press('F9');
      await this.page.waitForFunction(cursorLineIfMarked, { mark: 'breakpoint', line }, soon);
    });
  }

  /**
   * Waits until VS Code has finished showing a stop, at `line` if given, and returns the line. By then it has
   * moved the cursor and the focus, and its keys for going on work.
   */
  async stoppedAt(line) {
    const found = await this.page.waitForFunction(cursorLineIfMarked, { mark: 'stackframe', line });
    await this.debugButton('Continue').waitFor();
    return found.jsonValue();
  }

  /** Debugs a file as far as its first line that matches. */
  async debugTo(path, pattern) {
    const line = this.lineOf(path, pattern);
    await this.openFile(path);
    await this.setBreakpoint(line);
    await this.press('F5');
    await this.stoppedAt(line);
    await this.screen.picture();
  }

  /** Stop does nothing while the session is still starting. */
  async stopDebugging() {
    const stop = this.debugButton('Stop');
    await stop.waitFor();
    await repeat(async (soon) => {
      await this.press('Shift+F5');
      await stop.waitFor({ ...soon, state: 'hidden' });
    });
  }

  /** The titles of the tabs in each group of editors. */
  async tabs() {
    const groups = await this.page.locator('.editor-group-container').all();
    return Promise.all(
      groups.map((group) => group.locator('.tab .monaco-icon-label-container').allTextContents()),
    );
  }

  async screenshot(path) {
    await this.page.screenshot({ path });
  }
}

/** Runs in the page. The cursor's line, if the margin has that mark beside it and it is `line`, where given. */
function cursorLineIfMarked({ mark, line }) {
  const group = globalThis.document.querySelector('.editor-group-container');
  const cursor = group.querySelector('.active-line-number');
  if (!cursor || (line && cursor.textContent !== `${line}`)) return false;
  const { top } = cursor.getBoundingClientRect();
  const marks = [...group.querySelectorAll(`.glyph-margin-widgets [class*="codicon-debug-${mark}"]`)];
  return (
    marks.some((each) => Math.abs(each.getBoundingClientRect().top - top) < 5) && Number(cursor.textContent)
  );
}
