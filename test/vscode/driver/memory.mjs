/** The memory view. */
export class MemoryView {
  /** Waits for the view to have loaded, among whatever other webviews there are. */
  static async find(page) {
    for (let tries = 0; tries < 200; tries++) {
      for (const frame of page.frames()) {
        const found = await frame
          .locator('.bytes [role=gridcell]:not(:empty)')
          .count()
          .catch(() => 0);
        if (found) return new MemoryView(frame);
      }
      await page.waitForTimeout(200);
    }
    throw new Error('no memory view has opened');
  }

  constructor(frame) {
    this.frame = frame;
  }

  byte(address) {
    return this.frame.locator(`#byte-${address}`);
  }

  changed() {
    return this.frame.locator('.hex .changed').allTextContents();
  }

  status() {
    return this.frame.getByRole('status').textContent();
  }

  async goTo(expression) {
    const box = this.frame.getByRole('textbox', { name: 'Address' });
    await box.fill(expression);
    await box.press('Enter');
  }

  choose(name, option) {
    return this.frame.getByRole('combobox', { name }).selectOption(option);
  }

  async showGraphics(mode, width, height) {
    await this.frame.getByRole('button', { name: 'Graphics' }).click();
    await this.choose('Mode', mode);
    await this.frame.getByLabel('Bytes across').fill(String(width));
    await this.frame.getByLabel('Rows').fill(String(height));
  }

  /** Red, green and blue. */
  pixel(x, y) {
    return this.frame.locator('canvas').evaluate(
      (canvas, at) => [
        ...canvas
          .getContext('2d')
          .getImageData(...at, 1, 1)
          .data.slice(0, 3),
      ],
      [x, y],
    );
  }
}
