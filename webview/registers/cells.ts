/** The parts that a register is drawn from. Each control is a `cell`, which the arrow keys reach. */
import { html, nothing, type TemplateResult } from 'lit/html.js';
import { classMap } from 'lit/directives/class-map.js';
import { formatValue } from '../../src/base/describe-number';
import { hexDigits } from '../../src/base/hex';
import type { RegisterBody } from '../../src/protocol/register-messages';
import { keyOf, type PanelState } from './state';
import { describeBit, describeRegister, hasChanged, isSet, shortName } from './wording';

export function addressCell({ address }: RegisterBody): TemplateResult {
  const text = address === undefined ? '' : hexDigits(address, 4);
  return html`<span class="address" aria-hidden="true" .textContent=${text}></span>`;
}

export function nameCell(register: RegisterBody, state: PanelState): TemplateResult {
  return html`<button
    class="cell name"
    data-key="${keyOf(register)}"
    aria-label="${shortName(register)}"
    aria-haspopup="dialog"
    aria-description="${describeRegister(register)}"
    data-hint="${register.expression ? 'Click for the line that last wrote it' : nothing}"
    @click=${() => state.openCard(register)}
  >
    ${register.name}
  </button>`;
}

export function valueCell(register: RegisterBody, state: PanelState): TemplateResult {
  const { editable, warning, previous } = register;
  const text = formatValue(register);
  return html`<span class="value-slot">
    <button
      class="cell value ${classMap({ warning, changed: previous !== undefined })}"
      data-key="${keyOf(register)}"
      aria-label="${shortName(register)} = ${text}"
      aria-disabled="${!editable}"
      aria-description="${describeRegister(register)}"
      data-hint="${editable ? 'Click to edit' : nothing}"
      @click=${() => state.startEditing(register)}
      .textContent=${text}
    ></button>
    ${state.isEditing(register) ? editor(register, state) : nothing}
  </span>`;
}

/** Its text is set when the edit starts, so that a running machine does not type over the user. */
function editor(register: RegisterBody, state: PanelState): TemplateResult {
  const onKey = (event: KeyboardEvent & { target: HTMLInputElement }): void => {
    if (event.key !== 'Enter' && event.key !== 'Escape') return;
    event.preventDefault();
    event.stopPropagation();
    state.finishEditing(register, event.key === 'Enter' ? event.target.value : undefined);
  };
  return html`<input
    class="editor"
    spellcheck="false"
    aria-label="New value of ${shortName(register)}"
    @keydown=${onKey}
    @blur=${() => state.finishEditing(register)}
  />`;
}

export function bitCells(register: RegisterBody, state: PanelState): TemplateResult {
  const cells = register.namedBits.map(
    (bit) =>
      html`<button
        class="cell bit ${classMap({ changed: hasChanged(register, bit) })}"
        role="switch"
        data-key="${keyOf(register)}"
        aria-label="${register.path[0]} ${bit.name}"
        aria-checked="${isSet(register, bit)}"
        aria-disabled="${!bit.editable}"
        aria-description="${describeBit(register, bit)}"
        data-hint="${bit.editable ? 'Click to flip' : nothing}"
        @click=${() => state.flip(register, bit)}
        .textContent=${bit.label || '·'}
      ></button>`,
  );
  return html`<span class="bits">${cells}</span>`;
}

/** SVG, because the page's policy allows no style attribute. */
export function swatches(colours: readonly number[] = []): TemplateResult | typeof nothing {
  if (colours.length === 0) return nothing;
  const names = colours.map((colour) => `#${hexDigits(colour, 6)}`);
  return html`<span class="swatches" role="img" aria-label="Colours ${names.join(', ')}"
    >${names.map((name) => html`<svg><rect width="100%" height="100%" fill="${name}" /></svg>`)}</span
  >`;
}
