import { html, nothing, render, type TemplateResult } from 'lit/html.js';
import { formatValue } from '../../src/base/describe-number';
import type { Outcome } from '../../src/protocol/page-requests';
import type { RegisterBodies, RegisterBody } from '../../src/protocol/register-messages';
import { breakpointButton, closeButton, writtenBy } from '../culprit';
import { attempt } from '../host';
import { swatches } from './cells';
import { keyOf } from './state';
import { describeValue, fullName } from './wording';

type Search = Outcome<RegisterBodies['wyvern/registerWriter']>;

/** The last stop's writer stays this long, so that stepping does not make the card flicker. */
const STALE_MS = 150;

/** All about one register: its fields, and the line that last wrote it. */
export class Card {
  readonly element = document.createElement('aside');
  private register?: RegisterBody;
  /** Absent while the history is being searched. */
  private found?: Search;
  private searching?: AbortController;

  constructor(private readonly onClose: () => void) {
    const { element } = this;
    Object.assign(element, {
      className: 'card floating details',
      role: 'dialog',
      tabIndex: -1,
      hidden: true,
    });
  }

  get key(): string | undefined {
    return this.register && keyOf(this.register);
  }

  /** Undefined closes it. A running machine's history is searched only as the card opens. */
  show(register: RegisterBody | undefined, running = false): void {
    const opening = register && keyOf(register) !== this.key;
    this.register = register;
    this.element.hidden = !register;
    if (opening) this.found = undefined;
    if (opening || !running || !register) this.searching?.abort();
    if (register?.expression && (opening || !running)) void this.search(register);
    this.draw();
  }

  private async search({ path }: RegisterBody): Promise<void> {
    const { signal } = (this.searching = new AbortController());
    const settle = (found: Search | undefined): void => {
      if (signal.aborted) return;
      this.found = found;
      this.draw();
    };
    const slow = setTimeout(() => settle(undefined), STALE_MS);
    settle(await attempt('wyvern/registerWriter', { path }, signal));
    clearTimeout(slow);
  }

  private draw(): void {
    const { register, element } = this;
    if (!register) return;
    const { expression, fields } = register;
    element.ariaLabel = fullName(register);
    render(
      html`${closeButton(this.onClose)}
        <p><b>${fullName(register)}</b> ${expression ? html`<code>${expression}</code>` : nothing}</p>
        <p>${describeValue(register)} ${swatches(register.swatches)}</p>
        ${expression ? html`<p aria-live="polite">${this.writer(register)}${breakpointButton('Break on the next write', `write ${expression}`)}</p>` : nothing}
        <table>
          ${fields.map(
            (field) =>
              html`<tr>
                <th scope="row">${field.name}</th>
                <td><code>${formatValue(field)}</code></td>
                <td>${field.meaning} ${swatches(field.swatches)}</td>
              </tr>`,
          )}
        </table>`,
      element,
    );
  }

  private writer({ bits }: RegisterBody): TemplateResult | string {
    const { found } = this;
    if (!found) return 'Searching the history…';
    if (!found.body) return `The history could not be searched: ${found.problem ?? ''}.`;
    const { write } = found.body;
    if (!write) return 'Nothing in the history wrote it.';
    if (write.left === undefined) return writtenBy(write);
    const left = formatValue({ value: write.left, bits });
    return writtenBy(write, ` That left ${left}; an edit, a reset or the hardware has changed it.`);
  }
}
