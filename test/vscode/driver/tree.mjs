import { repeat } from './settle.mjs';

/** A view in the Run and Debug sidebar. Only rows that are in sight exist, so make room with `alone`. */
export class Tree {
  constructor(page, title) {
    this.page = page;
    this.heading = page.locator('.pane-header .title', { hasText: new RegExp(`^${title}$`, 'i') });
    this.pane = page.locator('.sidebar .pane', { has: this.heading });
  }

  async setOpen(open) {
    await setExpanded(this.pane.locator('.pane-header'), open);
  }

  /** Opens this view and folds the others. */
  async alone() {
    await this.pane.waitFor();
    const others = this.page.locator('.sidebar .pane').filter({ hasNot: this.heading });
    const open = others.locator('.pane-header[aria-expanded="true"]:visible');
    // Views come and go as a session starts, so each is found by its name.
    while ((await open.count()) > 0) {
      const title = await open.first().locator('.title').first().textContent();
      await new Tree(this.page, title).setOpen(false);
    }
    await this.setOpen(true);
  }

  /** The first row whose text begins with `name`, such as `CPU`. */
  row(name) {
    const hasText = new RegExp(`^\\s*${name}`);
    return this.pane.locator('.monaco-list-row', { hasText }).first();
  }

  /** A row as a screen reader has it: name, value and meaning. */
  text(name) {
    return this.row(name).getAttribute('aria-label');
  }

  expand(name) {
    return setExpanded(this.row(name), true);
  }
}

/** A click only toggles, and the extension or VS Code may be opening the same thing. */
function setExpanded(element, expanded) {
  return repeat(async (soon) => {
    if ((await element.getAttribute('aria-expanded', soon)) === String(expanded)) return;
    await element.click({ ...soon, position: { x: 60, y: 10 } });
    await element.and(element.page().locator(`[aria-expanded="${expanded}"]`)).waitFor(soon);
  });
}
