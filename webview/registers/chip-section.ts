/** One chip: in brief, so that all of them fit at once, or expanded into a table with every meaning. */
import { html, nothing, type TemplateResult } from 'lit/html.js';
import { classMap } from 'lit/directives/class-map.js';
import type { ChipBody, RegisterBody } from '../../src/protocol/register-messages';
import { addressCell, bitCells, nameCell, swatches, valueCell } from './cells';
import { frameDiagram, frameKey } from './frame-diagram';
import type { PanelState } from './state';

type Brief = (chip: ChipBody, state: PanelState) => TemplateResult[];

const CRTC_IN_BRIEF = 16;
/** In rows of two, a wide field and then a narrow one. */
const SAM_ORDER = ['V', 'P1', 'F', 'TY', 'R', 'M'];

const BRIEFS: Readonly<Record<ChipBody['kind'], Brief>> = {
  cpu: ({ registers }, state) => registers.map((register) => withBits(register, state)),
  pia: ({ registers }, state) => registers.map((register) => withBits(register, state)),
  sam: ({ registers }, state) =>
    registers
      .toSorted((a, b) => SAM_ORDER.indexOf(a.name) - SAM_ORDER.indexOf(b.name))
      .map((register) => withBits(register, state)),
  // Its pins are on show as PIA1's lines.
  vdg: () => [],
  crtc: ({ registers }, state) => registers.slice(0, CRTC_IN_BRIEF).map((register) => pair(register, state)),
  board: ({ registers }, state) =>
    registers.filter(({ editable }) => editable).map((register) => pair(register, state)),
};

export function chipSection(chip: ChipBody, state: PanelState): TemplateResult {
  const expanded = state.isExpanded(chip);
  return html`<section
    class="chip ${chip.kind} ${expanded ? 'expanded' : 'brief'}"
    role="group"
    aria-label="${chip.name}"
  >
    ${heading(chip, state)}
    ${chip.frame ? html`<div class="frame">${frameDiagram(chip.frame)}${expanded ? frameKey(chip.frame) : nothing}</div>` : nothing}
    <div class="rows">
      ${expanded ? chip.registers.map((register) => inFull(register, state)) : BRIEFS[chip.kind](chip, state)}
    </div>
  </section>`;
}

function heading(chip: ChipBody, state: PanelState): TemplateResult {
  const { name, summary, note, registers } = chip;
  const expanded = state.isExpanded(chip);
  const changed = registers.some(({ previous }) => previous !== undefined);
  const warning = registers.some((register) => register.warning);
  const ports = chip.kind === 'crtc' ? addressCell(registers[0]) : nothing;
  return html`<div class="heading">
    <button
      class="cell chip-name ${classMap({ changed })}"
      aria-expanded="${expanded}"
      aria-description="${[`${name}: ${summary}`, note].filter(Boolean).join('\n')}"
      data-hint="${expanded ? nothing : 'Click for every register and its meaning'}"
      @click=${() => state.toggle(chip)}
    >
      <span class="codicon codicon-chevron-${expanded ? 'down' : 'right'}" aria-hidden="true"></span>${name}
    </button>
    ${ports}
    ${note && !expanded ? nothing : html`<span class="summary ${classMap({ warning })}">${summary}</span>`}
    ${note ? html`<span class="note"><span class="codicon codicon-info" aria-hidden="true"></span>${note}</span>` : nothing}
    ${swatches(chip.swatches)}
  </div>`;
}

function pair(register: RegisterBody, state: PanelState): TemplateResult {
  return html`<div class="register">
    ${nameCell(register, state)}${valueCell(register, state)}${swatches(register.swatches)}
  </div>`;
}

/** A register of one bit needs no number beside it. */
function withBits(register: RegisterBody, state: PanelState): TemplateResult {
  const { address, bits, namedBits } = register;
  return html`<div class="register" data-name="${register.name}">
    ${address === undefined ? nothing : addressCell(register)}${nameCell(register, state)}
    ${bits > 1 || state.isEditing(register) ? valueCell(register, state) : nothing}
    ${namedBits.length ? bitCells(register, state) : nothing}
  </div>`;
}

function inFull(register: RegisterBody, state: PanelState): TemplateResult {
  const { title, meaning, warning, namedBits } = register;
  return html`<div class="register">
    ${addressCell(register)}${nameCell(register, state)}${valueCell(register, state)}
    <span class="meaning ${classMap({ warning })}">
      ${namedBits.length ? bitCells(register, state) : nothing} ${swatches(register.swatches)}
      <span>${title ? html`<span class="title">${title}:</span>` : nothing} ${meaning}</span>
    </span>
  </div>`;
}
