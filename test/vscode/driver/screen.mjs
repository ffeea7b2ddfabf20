import { Registers } from './registers.mjs';
import { repeat, steadyBox } from './settle.mjs';

/** The screen panel. */
export class Screen {
  /** Panels are numbered in the order in which they were opened. */
  constructor(page, number = 0) {
    this.page = page;
    this.number = number;
    this.frame = page
      .locator('iframe.webview.ready:not([src*="purpose=webviewView"])')
      .nth(number)
      .contentFrame()
      .frameLocator('#active-frame');
    this.canvas = this.frame.locator('main canvas');
    this.stage = this.frame.locator('main .stage');
    this.registers = new Registers(this.frame);
    this.timeline = this.frame.getByRole('slider');
  }

  async aspect() {
    const { width, height } = await this.canvas.boundingBox();
    return width / height;
  }

  status() {
    return this.frame.getByRole('status').textContent();
  }

  keyboardHint() {
    return this.frame.locator('footer').textContent();
  }

  display() {
    return this.frame.locator('.displays').getByRole('button', { pressed: true }).textContent();
  }

  chooseDisplay(name) {
    return this.frame.locator('.displays').getByRole('button', { name }).click();
  }

  button(name) {
    return this.frame.getByRole('button', { name, exact: true });
  }

  /** One of the tools under the picture. */
  open(name) {
    return this.frame.getByRole('tab', { name }).click();
  }

  /** Chooses from a drop-down list, opening the options if it is among them. */
  async choose(name, label) {
    const list = this.frame.getByLabel(name, { exact: true });
    await list.waitFor({ state: 'attached' });
    if (!(await list.isVisible())) await this.open('Options');
    await list.selectOption({ label });
  }

  /** The page's point for a pixel of a picture of this size, the VDG's unless given. */
  async pointOf(x, y, size = { width: 320, height: 240 }) {
    const box = await steadyBox(this.canvas);
    return [box.x + ((x + 0.5) / size.width) * box.width, box.y + ((y + 0.5) / size.height) * box.height];
  }

  readout() {
    return this.frame.locator('.readout').textContent();
  }

  details() {
    return this.frame.locator('.details:visible').innerText();
  }

  moment() {
    return this.frame.locator('.timeline > span').textContent();
  }

  notices() {
    return this.frame.locator('.notices').textContent();
  }

  /**
   * Clicks the picture. VS Code looks for the focus in its webviews only four times a second, and so never
   * learns of one that left and came back in between. Its tab then tells it, though the debug toolbar may lie over that.
   */
  async focus() {
    const tab = this.page.locator('.tab.active', { hasText: 'Screen' }).nth(this.number);
    const inActiveGroup = tab.and(this.page.locator('.editor-group-container.active .tab'));
    let tries = 0;
    await repeat(async (soon) => {
      if (tries++ > 0) await tab.dispatchEvent('mousedown', {}, soon);
      await this.canvas.click(soon);
      await inActiveGroup.waitFor(soon);
      await this.frame.locator('main:focus-within').waitFor(soon);
    });
  }

  /** Waits for a picture, and gives a text that changes whenever a pixel or the panel's size does. */
  async picture() {
    await this.canvas.waitFor();
    return this.canvas.evaluate((canvas) => {
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      const colours = new Set();
      let hash = 0;
      for (const pixel of new Uint32Array(data.buffer)) {
        colours.add(pixel);
        hash = (Math.imul(hash, 31) + pixel) | 0;
      }
      return `${canvas.width}x${canvas.height}, ${colours.size} colours, hash ${hash}`;
    });
  }

  /** Which primary, if any, outweighs the other two there. */
  async hueAt(x, y) {
    const colour = await this.colourAt(x, y);
    const parts = [colour >> 16, (colour >> 8) & 0xff, colour & 0xff];
    const total = parts[0] + parts[1] + parts[2];
    return ['red', 'green', 'blue'].find((_, index) => 2 * parts[index] > total);
  }

  /** The colour, as 0xRRGGBB, at fractions of the picture's width and height. */
  async colourAt(x, y) {
    await this.canvas.waitFor();
    return this.canvas.evaluate(
      (canvas, at) => {
        const pixel = canvas.getContext('2d').getImageData(at.x * canvas.width, at.y * canvas.height, 1, 1);
        const [red, green, blue] = pixel.data;
        return (red << 16) | (green << 8) | blue;
      },
      { x, y },
    );
  }
}
