import { hex16, hexDigits } from '../../src/base/hex';
import { glyphCharacter } from '../../src/chips/mc6847/font';
import { Data } from '../../src/chips/mc6847/modes';
import { isPrintable } from '../../src/base/describe-number';
import { element } from '../element';

/** By the four lit quarters of an SG4 character, top left first. */
const QUARTERS = ' ▗▖▄▝▐▞▟▘▚▌▙▀▜▛█';

export interface Shown {
  bytes: Uint8Array;
  previous?: Uint8Array;
  labels: ReadonlyMap<number, string>;
  cursor: number;
  /** The byte that the expression names. */
  target?: number;
  /** The first digit of a byte that is being typed. */
  typed: string;
}

/** One row of the grid. Its elements are reused as the view scrolls. */
export class ByteRow {
  readonly element: HTMLElement;
  private readonly address = element('span', { className: 'address', role: 'rowheader' });
  private readonly labels = element('span', { className: 'labels' });
  private readonly cells: { hex: HTMLElement; ascii: HTMLElement; vdg: HTMLElement }[];

  constructor(columns: number) {
    this.cells = Array.from({ length: columns }, () => ({
      hex: element('span', { role: 'gridcell' }),
      ascii: element('span'),
      vdg: element('span'),
    }));
    const groups = (['hex', 'ascii', 'vdg'] as const).map((name) =>
      element(
        'span',
        { className: name, ariaHidden: String(name !== 'hex') },
        ...this.cells.map((cell) => cell[name]),
      ),
    );
    this.element = element('div', { className: 'row', role: 'row' }, this.address, ...groups, this.labels);
  }

  show(start: number, { bytes, previous, labels, cursor, target, typed }: Shown): void {
    const names: string[] = [];
    this.element.hidden = start >= bytes.length;
    if (start >= bytes.length) return;
    this.element.ariaRowIndex = String(start / this.cells.length + 1);
    setText(this.address, hex16(start));
    this.cells.forEach(({ hex, ascii, vdg }, column) => {
      const address = start + column;
      const byte = bytes[address];
      const label = labels.get(address);
      if (label) names.push(label);
      setText(hex, address === cursor && typed ? `${typed}_` : hexDigits(byte, 2));
      setText(ascii, isPrintable(byte) ? String.fromCharCode(byte) : '·');
      setText(vdg, byte & Data.Semigraphics ? QUARTERS[byte & 15] : glyphCharacter(byte));
      hex.id = `byte-${address}`;
      hex.title = label ?? '';
      hex.classList.toggle('labelled', label !== undefined);
      hex.classList.toggle('target', address === target);
      ascii.classList.toggle('faint', !isPrintable(byte));
      vdg.classList.toggle('faint', byte < Data.Inverse);
      for (const cell of [hex, ascii, vdg]) {
        cell.dataset.address = String(address);
        cell.classList.toggle('changed', previous !== undefined && previous[address] !== byte);
        cell.classList.toggle('cursor', address === cursor);
      }
    });
    setText(this.labels, (this.labels.title = names.join(' ')));
  }
}

function setText(target: HTMLElement, text: string): void {
  if (target.textContent !== text) target.textContent = text;
}
