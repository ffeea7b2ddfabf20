import type { TypingMode } from '../../src/protocol/choices';
import type { Key } from '../../src/machine/keyboard/keys';
import { HeldKeys } from './held-keys';

interface Listeners {
  /** Offered each key first. True if it has another use for it. */
  divert: (code: string, down: boolean) => boolean;
  onKeys: (down: Key[]) => void;
  /** Pasted, or composed with a dead key. */
  onText: (text: string) => void;
  onFocus: (focused: boolean) => void;
}

/**
 * While it has the focus, the keys that the machine has go to it, and all others to VS Code. It is an unseen
 * text field, because nothing else is told what a dead key composed.
 */
export class KeyboardCapture {
  readonly element = document.createElement('textarea');
  private readonly held = new HeldKeys();
  private afterDeadKey = false;

  constructor(private readonly listeners: Listeners) {
    const { element } = this;
    element.ariaLabel = "The machine's keyboard";
    element.spellcheck = false;
    element.addEventListener('keydown', (event) => this.keyDown(event));
    element.addEventListener('keyup', (event) => {
      listeners.divert(event.code, false);
      this.held.release(event);
      this.report();
    });
    element.addEventListener('input', (event) => {
      if (!(event instanceof InputEvent && event.isComposing)) this.takeComposed();
    });
    element.addEventListener('compositionend', () => this.takeComposed());
    element.addEventListener('paste', (event) => {
      event.preventDefault();
      // The SHIFT of Shift+Insert must not shift the text.
      this.releaseAll();
      listeners.onText(event.clipboardData?.getData('text/plain') ?? '');
    });
    element.addEventListener('focus', () => listeners.onFocus(true));
    element.addEventListener('blur', () => {
      this.releaseAll();
      listeners.onFocus(false);
    });
    // Focusing the panel's tab, or clicking beside the picture, is as good as clicking on it.
    window.addEventListener('focus', () => this.adopt());
    window.addEventListener('click', () => this.adopt());
  }

  setMode(mode: TypingMode): void {
    this.held.mode = mode;
    // That turns dead keys and input methods off.
    this.element.readOnly = mode === 'position';
  }

  focus(): void {
    this.element.focus({ preventScroll: true });
  }

  /** Takes the focus if the page has it and no control does. */
  adopt(): void {
    if (document.hasFocus() && document.activeElement === document.body) this.focus();
  }

  private keyDown(event: KeyboardEvent): void {
    // VS Code still gets these; a browser around it must not reload or go full screen as well.
    if (/^F\d+$/.test(event.key)) event.preventDefault();
    if (isShortcut(event)) {
      // macOS reports no release of a key while Command is down.
      if (event.metaKey) this.releaseAll();
    } else if (this.isComposing(event)) {
      event.stopPropagation();
    } else if (this.listeners.divert(event.code, true) || this.press(event)) {
      event.preventDefault();
      event.stopPropagation();
    }
    this.report();
  }

  private press(event: KeyboardEvent): boolean {
    if (this.held.makeWayFor(event)) this.report();
    return this.held.press(event);
  }

  /** Windows has no composition for a dead key: the next key simply types the result. */
  private isComposing({ key, isComposing }: KeyboardEvent): boolean {
    if (this.held.mode === 'position') return false;
    const completes = this.afterDeadKey && key.length === 1;
    if (key !== 'Shift') this.afterDeadKey = key === 'Dead';
    return isComposing || completes || key === 'Dead' || key === 'Process';
  }

  private takeComposed(): void {
    const text = this.element.value;
    this.element.value = '';
    this.afterDeadKey = false;
    if (!text) return;
    this.releaseAll();
    this.listeners.onText(text);
  }

  private releaseAll(): void {
    this.afterDeadKey = false;
    this.held.releaseAll();
    this.report();
  }

  private report(): void {
    this.listeners.onKeys(this.held.down());
  }
}

/** AltGr, and Option on a Mac, are how many layouts type signs such as @ and #. */
function isShortcut(event: KeyboardEvent): boolean {
  if (event.getModifierState('AltGraph')) return false;
  if (event.altKey && !event.metaKey && /^[@#[\]\\^]$/.test(event.key)) return false;
  return event.ctrlKey || event.metaKey || event.altKey;
}
