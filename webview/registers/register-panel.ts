import { html, nothing, render } from 'lit/html.js';
import { repeat } from 'lit/directives/repeat.js';
import { formatValue } from '../../src/base/describe-number';
import { withJsonChanges } from '../../src/protocol/json-changes';
import type { BitBody, ChipBody, RegisterBodies, RegisterBody } from '../../src/protocol/register-messages';
import { attempt, onMessage, post, recall, remember } from '../host';
import { ArrowKeys } from './arrow-keys';
import { Card } from './card';
import { chipSection } from './chip-section';
import { place } from './placement';
import { keyOf, type PanelState } from './state';
import { Tip } from './tip';

type Registers = RegisterBodies['wyvern/registers'];

const NO_MACHINE = html`<p class="empty">Press F5 in a 6809 source to see the machine's registers.</p>`;
const NO_BOARD = html`<p class="no-board">
  No CRTC is fitted.
  <button class="cell link" @click=${() => post({ kind: 'fitBoard' })}>Fit a video board…</button>
</p>`;

/** Every chip's registers, live. It is the Chips view's whole page, and a tool under the picture. */
export class RegisterPanel implements PanelState {
  readonly element = document.createElement('div');
  private readonly chips = document.createElement('div');
  private readonly tip = new Tip(this.element);
  private readonly card = new Card(() => this.closeCard());
  private readonly arrowKeys = new ArrowKeys(this.chips);
  private readonly expanded = new Set(recall().expandedChips);
  /** Absent until the first fresh update: any before it was for an earlier page. */
  private received?: { registers?: Registers };
  private editing?: string;

  /** `order` is of the kinds of chip, the most useful first. */
  constructor(private readonly order: readonly ChipBody['kind'][]) {
    const { element, chips, card } = this;
    element.className = 'registers';
    Object.assign(chips, { className: 'chips', role: 'toolbar', ariaLabel: 'Registers' });
    const room = Object.assign(document.createElement('div'), { className: 'room' });
    room.append(chips);
    element.append(room, card.element, this.tip.element);
    chips.addEventListener('keydown', ({ key, target }) => {
      const register = key === 'F2' && target instanceof HTMLElement && this.find(target.dataset.key);
      if (register) this.startEditing(register);
    });
    element.addEventListener('keydown', ({ key }) => {
      if (key === 'Escape' && card.key) this.closeCard();
    });
    // It stays while the focus is elsewhere in VS Code, so that it can be watched while stepping.
    chips.addEventListener('pointerdown', () => card.show(undefined));
    card.element.addEventListener('focusout', ({ relatedTarget }) => {
      if (relatedTarget instanceof Node && !card.element.contains(relatedTarget)) card.show(undefined);
    });
    new ResizeObserver(() => this.placeCard()).observe(card.element);
    onMessage((message) => {
      if (message.kind !== 'registers' || !(message.fresh || this.received)) return;
      const before = message.fresh ? undefined : this.received?.registers;
      this.received = { registers: withJsonChanges(before, message.changes) as Registers | undefined };
      this.draw();
      card.show(this.find(card.key), this.received.registers?.running);
    });
  }

  watch(on: boolean): void {
    post({ kind: 'watchRegisters', on });
  }

  isEditing(register: RegisterBody): boolean {
    return this.editing === keyOf(register);
  }

  isExpanded({ name }: ChipBody): boolean {
    return this.expanded.has(name);
  }

  startEditing(register: RegisterBody): void {
    if (!register.editable) return;
    this.editing = keyOf(register);
    this.draw();
    const { editor } = this;
    if (!editor) return;
    editor.value = formatValue(register);
    editor.focus();
    editor.select();
  }

  finishEditing(register: RegisterBody, text?: string): void {
    if (text?.trim()) void this.set(register, text);
    else this.closeEditor(register);
  }

  flip({ path }: RegisterBody, { bit }: BitBody): void {
    const cell = document.activeElement;
    void attempt('wyvern/flipRegisterBit', { path, bit }).then(({ problem }) => {
      if (problem && cell instanceof HTMLElement) this.tip.show(cell, problem);
    });
  }

  openCard(register: RegisterBody): void {
    this.card.show(register);
    this.placeCard();
    this.card.element.focus();
  }

  toggle({ name }: ChipBody): void {
    if (!this.expanded.delete(name)) this.expanded.add(name);
    remember({ expandedChips: [...this.expanded] });
    this.tip.show(undefined);
    this.draw();
    // `scrollIntoView` would scroll VS Code's own window as well.
    const section = this.chips.querySelector(`.expanded[aria-label="${CSS.escape(name)}"]`);
    const top = (element: Element): number => element.getBoundingClientRect().top;
    if (section) this.element.scrollBy(0, top(section) - top(this.element));
  }

  private get editor(): HTMLInputElement | null {
    return this.chips.querySelector('input');
  }

  private find(key: string | undefined): RegisterBody | undefined {
    const chips = this.received?.registers?.chips ?? [];
    return chips.flatMap(({ registers }) => registers).find((register) => keyOf(register) === key);
  }

  private cell(part: 'name' | 'value' | 'bit', key: string | undefined): HTMLElement | null {
    return this.chips.querySelector(`.${part}[data-key="${CSS.escape(key ?? '')}"]`);
  }

  /** A value that is refused stays in the editor, to be put right. */
  private async set(register: RegisterBody, value: string): Promise<void> {
    const { problem } = await attempt('wyvern/setChipRegister', { path: register.path, value });
    if (!problem) this.closeEditor(register);
    else if (this.editor) this.tip.show(this.editor, problem);
  }

  private closeEditor(register: RegisterBody): void {
    if (!this.isEditing(register)) return;
    const hadFocus = document.hasFocus() && document.activeElement === this.editor;
    this.editing = undefined;
    this.draw();
    if (hadFocus) (this.cell('value', keyOf(register)) ?? this.cell('bit', keyOf(register)))?.focus();
  }

  private closeCard(): void {
    this.cell('name', this.card.key)?.focus();
    this.card.show(undefined);
  }

  /** Within the panel, so that it never covers the picture. */
  private placeCard(): void {
    const anchor = this.cell('name', this.card.key);
    if (anchor) place(this.card.element, anchor, this.element.getBoundingClientRect());
  }

  private draw(): void {
    const chips = this.received?.registers?.chips.toSorted(
      (a, b) => this.order.indexOf(a.kind) - this.order.indexOf(b.kind),
    );
    const sections = repeat(
      chips ?? [],
      ({ name }) => name,
      (chip) => chipSection(chip, this),
    );
    const hasCrtc = chips?.some(({ kind }) => kind === 'crtc');
    render(chips ? html`${sections}${hasCrtc ? nothing : NO_BOARD}` : NO_MACHINE, this.chips);
    this.arrowKeys.refresh();
    this.tip.refresh();
  }
}
