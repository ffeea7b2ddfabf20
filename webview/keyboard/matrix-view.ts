import type { MatrixStatus } from '../../src/protocol/screen-messages';
import { KEYS, matrixPosition, type KeyLayout } from '../../src/machine/keyboard/keys';
import { element } from '../element';
import { shortLegend } from './key-caps';

const [ROWS, COLUMNS] = [7, 8];

/** The keys as they are wired: a column for each bit of $FF02, and a row for each bit of $FF00. */
export class MatrixView {
  readonly element = document.createElement('table');
  private layout?: KeyLayout;

  constructor() {
    this.element.className = 'matrix';
    this.element.ariaLabel = 'Key matrix';
    this.element.title =
      'Shaded: columns that $FF02 holds low now. Underlined: columns read in the last frame. Rows are read at $FF00.';
  }

  setLayout(layout: KeyLayout): void {
    if (layout === this.layout) return;
    this.layout = layout;
    const { element } = this;
    element.replaceChildren();
    for (let row = -1; row < ROWS; row++) {
      const line = element.insertRow();
      line.append(row < 0 ? document.createElement('td') : heading(`PA${row}`, 'row'));
      for (let column = 0; column < COLUMNS; column++) {
        const cell = line.appendChild(row < 0 ? heading(`PB${column}`, 'col') : document.createElement('td'));
        cell.dataset.column = String(column);
      }
    }
    for (const key of KEYS) {
      const { row, column } = matrixPosition(key, layout);
      const cell = element.rows[row + 1].cells[column + 1];
      cell.textContent = shortLegend(key);
      cell.dataset.key = key;
    }
  }

  show({ down, strobed, scanned }: MatrixStatus): void {
    const low = (~strobed & 0xff).toString(16).toUpperCase().padStart(2, '0');
    this.element.createCaption().textContent = `Strobes at $FF02: $${low}`;
    for (const cell of this.element.querySelectorAll<HTMLElement>('[data-column]')) {
      const bit = 1 << Number(cell.dataset.column);
      cell.classList.toggle('strobed', (strobed & bit) !== 0);
      cell.classList.toggle('scanned', (scanned & bit) !== 0);
      cell.classList.toggle(
        'down',
        down.some((key) => key === cell.dataset.key),
      );
    }
  }
}

function heading(textContent: string, scope: string): HTMLElement {
  return element('th', { textContent, scope });
}
