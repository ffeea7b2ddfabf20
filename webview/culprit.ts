/** The ways from a write to its line: for a pixel, a mark and a register alike. */
import { keyed } from 'lit/directives/keyed.js';
import { html, type TemplateResult } from 'lit/html.js';
import type { CulpritBody, PlaceBody } from '../src/protocol/picture-messages';
import { describeAge, describePlace } from './explain/wording';
import { post } from './host';
import { keepFocus } from './keep-focus';

export function writtenBy(write: CulpritBody & { framesAgo: number }, remark = ''): TemplateResult {
  return html`Written by ${culprit(write)}, ${describeAge(write.framesAgo)}.${remark}${goBackButton(write)}`;
}

export function culprit({ by, caller }: CulpritBody): TemplateResult {
  return caller ? html`${placeLink(by)}, called from ${placeLink(caller)}` : html`${placeLink(by)}`;
}

export function showProgramLine({ by, caller }: CulpritBody): void {
  showSource(caller && !by.source?.path ? caller : by);
}

export function goBackButton({ cycles }: CulpritBody): TemplateResult {
  return button('action', 'Go back to it', ({ target }) => {
    // At the stop, this button may be gone.
    if (target instanceof Element) target.closest<HTMLElement>('[role=dialog]')?.focus();
    keepFocus();
    post({ kind: 'goToCycle', cycles });
  });
}

/** Keyed, so that what it says once clicked does not pass to another breakpoint's button. */
export function breakpointButton(label: string, name: string): TemplateResult {
  const add = ({ target }: Event): void => {
    post({ kind: 'addBreakpoint', name });
    if (target instanceof Element) target.textContent = `Added to Breakpoints: ${name}`;
  };
  return html`${keyed(name, button('action', label, add))}`;
}

export function closeButton(close: () => void): TemplateResult {
  return html`<button
    class="codicon codicon-close"
    aria-label="Close"
    title="Close"
    @click=${close}
  ></button>`;
}

function placeLink(place: PlaceBody): TemplateResult | string {
  return place.source ? button('link', describePlace(place), () => showSource(place)) : describePlace(place);
}

function showSource({ source, line }: PlaceBody): void {
  if (source && line) post({ kind: 'showSource', source, line });
}

function button(className: string, text: string, onClick: (event: Event) => void): TemplateResult {
  return html`<button class="${className}" .textContent=${text} @click=${onClick}></button>`;
}
