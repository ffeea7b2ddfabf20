const GAP = 2;

/** Puts a floating box under its anchor, or over it where there is no room, and keeps it within `bounds`. */
export function place(box: HTMLElement, anchor: Element, bounds: DOMRect): void {
  Object.assign(box.style, {
    left: '0',
    maxWidth: `${bounds.width - 2 * GAP}px`,
    maxHeight: `${bounds.height - 2 * GAP}px`,
  });
  const { width, height } = box.getBoundingClientRect();
  const at = anchor.getBoundingClientRect();
  const fitsBelow = at.bottom + height + 2 * GAP <= bounds.bottom;
  const top = fitsBelow ? at.bottom + GAP : at.top - height - GAP;
  const within = (wanted: number, first: number, last: number): string =>
    `${Math.max(first + GAP, Math.min(wanted, last - GAP))}px`;
  box.style.left = within(at.left, bounds.left, bounds.right - width);
  box.style.top = within(top, bounds.top, bounds.bottom - height);
}
