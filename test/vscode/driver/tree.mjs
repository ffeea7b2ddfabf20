/** A view in the Run and Debug sidebar. Only rows that are in sight exist, so make room with `alone`. */
export class Tree {
  constructor(page, title) {
    this.page = page;
    const heading = page.locator('.pane-header .title', { hasText: new RegExp(`^${title}$`, 'i') });
    this.pane = page.locator('.sidebar .pane', { has: heading });
  }

  async setOpen(open) {
    await setExpanded(this.pane.locator('.pane-header'), open);
  }

  /** Opens this view and folds the others. */
  async alone() {
    await this.pane.waitFor();
    for (const header of await this.page.locator('.sidebar .pane-header:visible').all()) {
      await setExpanded(header, false);
    }
    await this.setOpen(true);
  }

  /** The first row whose text begins with `name`, such as `SAM` or `R1:`. */
  row(name) {
    const hasText = new RegExp(`^\\s*${name}`);
    return this.pane.locator('.monaco-list-row', { hasText }).first();
  }

  /** A row as a screen reader has it: name, value and meaning. */
  text(name) {
    return this.row(name).getAttribute('aria-label');
  }

  /** Sets a value in the Chips view. */
  async edit(name, value) {
    await this.row(name).hover();
    await this.row(name).getByRole('button', { name: 'Set Value' }).click();
    await this.page.locator('.quick-input-box input').fill(value);
    await this.page.keyboard.press('Enter');
  }

  expand(name) {
    return setExpanded(this.row(name), true);
  }

  collapse(name) {
    return setExpanded(this.row(name), false);
  }
}

async function setExpanded(element, expanded) {
  if ((await element.getAttribute('aria-expanded')) === String(expanded)) return;
  await element.click({ position: { x: 60, y: 10 } });
  await element.and(element.page().locator(`[aria-expanded="${expanded}"]`)).waitFor();
}
