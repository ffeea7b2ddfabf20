import { hexDigits } from '../../src/base/hex';
import { ByteRow, type Shown } from './byte-row';
import { element } from '../element';

/** As in memory.css. */
const ROW_HEIGHT = 20;
/** The characters that a row needs besides its bytes, and for each byte. */
const FIXED_CHARACTERS = 24;
const CHARACTERS_PER_BYTE = 5;

/** A whole address space as rows of bytes. Only the rows in sight exist. */
export class ByteGrid {
  readonly shown: Shown = { bytes: new Uint8Array(), labels: new Map(), cursor: 0, typed: '' };
  private readonly heading = element('div', { className: 'row heading', ariaHidden: 'true' });
  private readonly sheet = element('div', { className: 'sheet' });
  private readonly extent = element('div', {}, this.sheet);
  private readonly scroller = element(
    'div',
    { className: 'scroller', role: 'grid', ariaLabel: 'Bytes', tabIndex: 0 },
    this.extent,
  );
  readonly element = element('section', { className: 'bytes' }, this.heading, this.scroller);
  private rows: ByteRow[] = [];
  private columns = 16;

  constructor(private readonly events: { moved(): void; write(address: number, value: number): void }) {
    const { scroller } = this;
    scroller.addEventListener('scroll', () => {
      this.heading.scrollLeft = scroller.scrollLeft;
      this.draw();
    });
    scroller.addEventListener('keydown', (event) => {
      if (this.press(event)) event.preventDefault();
    });
    scroller.addEventListener('mousedown', ({ target }) => {
      if (target instanceof HTMLElement && target.dataset.address)
        this.moveTo(Number(target.dataset.address));
    });
    new ResizeObserver(() => this.layOut()).observe(scroller);
  }

  show(change: Partial<Shown>): void {
    const { bytes, cursor } = Object.assign(this.shown, change);
    if (cursor >= bytes.length) this.shown.cursor = 0;
    this.draw();
  }

  focus(): void {
    this.scroller.focus();
  }

  /** An address that is out of sight comes to the top if `far`, and otherwise only just into view. */
  moveTo(address: number, far = false): void {
    const { scroller, shown } = this;
    shown.cursor = Math.max(0, Math.min(address, shown.bytes.length - 1));
    shown.typed = '';
    const top = this.topOf(shown.cursor);
    const lowest = top + ROW_HEIGHT - scroller.clientHeight;
    if (top < scroller.scrollTop) scroller.scrollTop = top;
    else if (lowest > scroller.scrollTop) scroller.scrollTop = far ? top : lowest;
    this.draw();
    this.events.moved();
  }

  private topOf(address: number): number {
    return Math.floor(address / this.columns) * ROW_HEIGHT;
  }

  /** Whether the key was for the grid. */
  private press({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
    const { columns, shown } = this;
    const { cursor, typed } = shown;
    const whole = ctrlKey || metaKey;
    const page = columns * Math.max(1, Math.floor(this.scroller.clientHeight / ROW_HEIGHT) - 1);
    const rowStart = cursor - (cursor % columns);
    const destinations: Partial<Record<string, number>> = {
      ArrowLeft: cursor - 1,
      ArrowRight: cursor + 1,
      ArrowUp: cursor - columns,
      ArrowDown: cursor + columns,
      PageUp: cursor - page,
      PageDown: cursor + page,
      Home: whole ? 0 : rowStart,
      End: whole ? Infinity : rowStart + columns - 1,
      Escape: cursor,
      Backspace: cursor,
    };
    const destination = destinations[key];
    if (altKey) return false;
    if (destination !== undefined) {
      this.moveTo(destination);
    } else if (whole || !/^[\da-f]$/i.test(key)) {
      return false;
    } else if (typed) {
      this.moveTo(cursor + 1);
      this.events.write(cursor, parseInt(typed + key, 16));
    } else {
      this.moveTo(cursor);
      this.show({ typed: key.toUpperCase() });
    }
    return true;
  }

  private layOut(): void {
    const { scroller } = this;
    const characters = scroller.clientWidth / (0.6 * parseFloat(getComputedStyle(scroller).fontSize));
    const first = Math.floor(scroller.scrollTop / ROW_HEIGHT) * this.columns;
    const columns =
      [32, 16].find((count) => FIXED_CHARACTERS + count * CHARACTERS_PER_BYTE <= characters) ?? 8;
    const reflowed = columns !== this.columns;
    this.columns = columns;
    this.rows = Array.from(
      { length: Math.ceil(scroller.clientHeight / ROW_HEIGHT) + 1 },
      () => new ByteRow(columns),
    );
    this.sheet.replaceChildren(...this.rows.map((row) => row.element));
    this.element.classList.toggle('narrow', characters < FIXED_CHARACTERS + columns * CHARACTERS_PER_BYTE);
    this.element.style.setProperty('--columns', String(columns));
    const offsets = Array.from({ length: columns }, (_, column) => element('span', {}, hexDigits(column, 2)));
    this.heading.replaceChildren(
      element('span', { className: 'address' }),
      element('span', { className: 'hex' }, ...offsets),
      element('span', { className: 'ascii' }, 'ASCII'),
      element('span', { className: 'vdg' }, 'VDG'),
      element('span', { className: 'labels' }, 'Labels'),
    );
    this.draw();
    if (reflowed) scroller.scrollTop = this.topOf(first);
  }

  private draw(): void {
    const { scroller, shown, columns } = this;
    const rowCount = Math.ceil(shown.bytes.length / columns);
    this.extent.style.height = `${rowCount * ROW_HEIGHT}px`;
    const first = Math.floor(scroller.scrollTop / ROW_HEIGHT);
    this.sheet.style.top = `${first * ROW_HEIGHT}px`;
    this.rows.forEach((row, index) => row.show((first + index) * columns, shown));
    scroller.ariaRowCount = String(rowCount);
    scroller.setAttribute('aria-activedescendant', `byte-${shown.cursor}`);
  }
}
