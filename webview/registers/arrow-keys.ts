/** Makes the cells within `area` one stop for Tab, among which the arrow keys, Home and End move. */
export class ArrowKeys {
  private current?: HTMLElement;

  constructor(private readonly area: HTMLElement) {
    area.addEventListener('focusin', ({ target }) => {
      if (!(target instanceof HTMLElement && target.matches('.cell'))) return;
      this.current = target;
      this.refresh();
    });
    area.addEventListener('keydown', (event) => {
      const modified = event.ctrlKey || event.altKey || event.metaKey;
      const next = event.target === this.current && !modified ? this.next(event.key) : undefined;
      if (!next) return;
      event.preventDefault();
      event.stopPropagation();
      next.focus();
    });
  }

  /** To be called whenever cells may have come or gone. */
  refresh(): void {
    const { cells } = this;
    if (!this.current?.isConnected) this.current = cells.at(0);
    for (const cell of cells) cell.tabIndex = cell === this.current ? 0 : -1;
  }

  private get cells(): HTMLElement[] {
    return [...this.area.querySelectorAll<HTMLElement>('.cell')];
  }

  private next(key: string): HTMLElement | undefined {
    const { cells, current } = this;
    if (!current) return undefined;
    const index = cells.indexOf(current);
    switch (key) {
      case 'ArrowLeft':
        return cells[Math.max(index - 1, 0)];
      case 'ArrowRight':
        return cells.at(index + 1) ?? current;
      case 'ArrowUp':
        return nearestInColumn(current, cells, -1);
      case 'ArrowDown':
        return nearestInColumn(current, cells, 1);
      case 'Home':
        return cells.at(0);
      case 'End':
        return cells.at(-1);
      default:
        return undefined;
    }
  }
}

/** A row further costs as much as this many pixels aside, so that a short row is not jumped over. */
const ROW_WEIGHT = 8;

function nearestInColumn(from: HTMLElement, cells: HTMLElement[], direction: 1 | -1): HTMLElement {
  const start = from.getBoundingClientRect();
  let nearest = { cell: from, distance: Infinity };
  for (const cell of cells) {
    const box = cell.getBoundingClientRect();
    const onward = (box.top - start.top) * direction;
    const distance = onward * ROW_WEIGHT + Math.abs(box.left - start.left);
    if (onward > start.height / 2 && distance < nearest.distance) nearest = { cell, distance };
  }
  return nearest.cell;
}
