import type { Key } from '../../src/machine/keyboard/keys';
import { KEY_ROWS, legend, shiftedLegend } from './key-caps';

const MOVES: Partial<Record<string, [rows: number, columns: number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** The machine's keyboard. It is one Tab stop, within which the arrows move. SHIFT latches for one key. */
export class ClickableKeyboard {
  readonly element = document.createElement('div');
  private readonly rows = KEY_ROWS.map((keys, row) => keys.map((key, column) => this.cap(key, row, column)));
  private readonly caps = this.rows.flat();
  private pressed?: Key;
  private latched = false;

  constructor(private readonly onKeys: (down: Key[]) => void) {
    this.element.className = 'keys';
    this.element.role = 'group';
    this.element.ariaLabel = 'Keyboard';
    for (const caps of this.rows) this.element.appendChild(document.createElement('div')).append(...caps);
    this.caps[0].tabIndex = 0;
    window.addEventListener('blur', () => this.releaseAll());
  }

  /** The keys that are down on the matrix, whoever pressed them. */
  show(down: readonly string[]): void {
    for (const cap of this.caps) cap.classList.toggle('down', down.includes(cap.value));
  }

  releaseAll(): void {
    this.pressed = undefined;
    this.latched = false;
    this.report();
  }

  private cap(key: Key, row: number, column: number): HTMLButtonElement {
    const cap = document.createElement('button');
    cap.value = cap.ariaLabel = key;
    cap.tabIndex = -1;
    cap.textContent = legend(key);
    cap.dataset.shifted = shiftedLegend(key) ?? '';
    cap.classList.toggle('word', legend(key).length > 1);
    // The focus stays with the machine, so that a key held on the user's keyboard stays down.
    cap.addEventListener('mousedown', (event) => event.preventDefault());
    cap.addEventListener('pointerdown', (event) => {
      if (event.button !== 0) return;
      cap.setPointerCapture(event.pointerId);
      this.press(key);
    });
    cap.addEventListener('lostpointercapture', () => this.release(key));
    cap.addEventListener('click', ({ detail: mouseClicks }) => {
      if (mouseClicks) return;
      this.press(key);
      this.release(key);
    });
    cap.addEventListener('keydown', (event) => {
      const move = MOVES[event.key];
      if (!move) return;
      event.preventDefault();
      this.moveTo(row + move[0], column + move[1]);
    });
    return cap;
  }

  private moveTo(row: number, column: number): void {
    const caps = this.rows.at(row % this.rows.length) ?? [];
    const next = caps[Math.max(0, Math.min(column, caps.length - 1))];
    for (const cap of this.caps) cap.tabIndex = cap === next ? 0 : -1;
    next.focus();
  }

  private press(key: Key): void {
    if (key === 'SHIFT') this.latched = !this.latched;
    else this.pressed = key;
    this.report();
  }

  private release(key: Key): void {
    if (key === this.pressed) this.releaseAll();
  }

  private report(): void {
    for (const cap of this.caps) if (cap.value === 'SHIFT') cap.ariaPressed = String(this.latched);
    const shift: Key[] = this.latched ? ['SHIFT'] : [];
    this.onKeys(this.pressed ? [...shift, this.pressed] : shift);
  }
}
