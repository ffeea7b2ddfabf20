/** A register panel: the Chips view's, or the one under the picture. Registers are named as `SAM F`. */
export class Registers {
  constructor(frame) {
    this.frame = frame;
    this.root = frame.locator('.registers');
    this.card = this.root.getByRole('dialog');
    this.tip = this.root.locator('.tip');
  }

  static inSidebar(page) {
    const view = page.locator('iframe.webview.ready[src*="purpose=webviewView"]');
    return new Registers(view.contentFrame().frameLocator('#active-frame'));
  }

  chip(name) {
    return this.root.getByRole('group', { name });
  }

  name(register) {
    return this.root.getByRole('button', { name: register, exact: true });
  }

  value(register) {
    return this.root.getByRole('button', { name: `${register} = ` });
  }

  bit(name) {
    return this.root.getByRole('switch', { name });
  }

  /** The value and its meaning, as a screen reader has them. */
  async text(register) {
    return (await this.value(register).getAttribute('aria-description')).split('\n')[1].replace(' · ', ' ');
  }

  async edit(register, value) {
    await this.value(register).click();
    await this.root.getByRole('textbox').fill(value);
    await this.root.getByRole('textbox').press('Enter');
  }
}
