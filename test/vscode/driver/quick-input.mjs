import { repeat } from './settle.mjs';

/** The box at the top of the window: the palette, lists, questions, and code-server's file dialogs. */
export class QuickInput {
  constructor(page) {
    this.widget = page.locator('.quick-input-widget');
    this.box = this.widget.locator('.quick-input-box input');
  }

  titled(title) {
    return this.widget.locator('.quick-input-title', { hasText: title });
  }

  row(label) {
    return this.widget.locator('.monaco-list-row', { hasText: label }).first();
  }

  /** Types until the list has the row. A list that is not yet complete is made afresh by typing again. */
  async find(label, typed, options) {
    await this.box.fill(typed, options);
    await this.row(label).waitFor(options);
  }

  /** Chooses from the list that is open, or about to be. */
  async pick(label) {
    await repeat((soon) => this.find(label, label, soon));
    await this.row(label).click();
  }

  /** Answers a question, by default with what it suggests. */
  async answer(title, text) {
    await this.titled(title).waitFor();
    if (text !== undefined) await this.box.fill(text);
    await this.box.press('Enter');
    await this.titled(title).waitFor({ state: 'hidden' });
  }

  /** Accepts the file or the folder that a dialog suggests. */
  async acceptPath(title) {
    await this.titled(title).waitFor();
    await this.row('..').waitFor();
    await this.widget.getByRole('button', { name: 'OK' }).click();
    await this.titled(title).waitFor({ state: 'hidden' });
  }
}
