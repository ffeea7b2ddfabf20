import { type Key, type KeyLayout, matrixPosition } from './keys';

/** Lines that are low, as 1 bits. */
export interface LowLines {
  rows: number;
  columns: number;
}

/** Switches between seven rows and eight columns. There are no diodes, so three keys can ghost a fourth. */
export class KeyMatrix {
  /** For each column, the rows that pressed keys join to it. */
  private readonly closed = new Uint8Array(8);
  private anyPressed = false;
  private readonly low: LowLines = { rows: 0, columns: 0 };

  constructor(private readonly layout: KeyLayout) {}

  press(keys: readonly Key[]): void {
    this.closed.fill(0);
    this.anyPressed = keys.length > 0;
    for (const key of keys) {
      const { row, column } = matrixPosition(key, this.layout);
      this.closed[column] |= 1 << row;
    }
  }

  /** Spreads the lines that are driven low through the pressed keys. The result is reused by the next call. */
  spread(drivenRows: number, drivenColumns: number): Readonly<LowLines> {
    let rows = drivenRows;
    let columns = drivenColumns;
    for (let before = -1; this.anyPressed && before !== rows;) {
      before = rows;
      for (let column = 0; column < 8; column++) {
        if (this.closed[column] & rows) columns |= 1 << column;
        if (columns & (1 << column)) rows |= this.closed[column];
      }
    }
    this.low.rows = rows;
    this.low.columns = columns;
    return this.low;
  }
}
