import type { TimelineStatus } from '../src/dap/screen-messages';
import { iconButton } from './controls/widgets';
import { post } from './host';
import { LatestOnly } from './latest-only';

/** VS Code gives the editor the focus at every stop, and so within about this long of a move. */
const STOP_SHOWN_MS = 2500;

/** A slider over the history, a frame to a step. Its right end is the present. */
export class Timeline {
  readonly element = document.createElement('div');
  private readonly slider = document.createElement('input');
  private readonly label = document.createElement('span');
  private readonly present = iconButton('debug-continue-small', 'Return to the Present', () =>
    this.move('present'),
  );
  private readonly moves = new LatestOnly();
  private status?: TimelineStatus;
  private arrived?: () => void;
  private dragging = false;
  private lastKeyAt = -Infinity;

  constructor() {
    const { element, slider } = this;
    element.className = 'timeline';
    slider.type = 'range';
    slider.ariaLabel = 'Timeline';
    slider.title = 'Drag, or use the arrow keys, to go to any frame of the history';
    slider.addEventListener('input', () =>
      this.move(slider.value === slider.max ? 'present' : slider.valueAsNumber),
    );
    slider.addEventListener('pointerdown', () => (this.dragging = true));
    for (const ending of ['pointerup', 'pointercancel'])
      window.addEventListener(ending, () => (this.dragging = false));
    slider.addEventListener('keydown', ({ key }) => {
      if (/^(Arrow|Page|Home|End)/.test(key)) this.lastKeyAt = performance.now();
    });
    window.addEventListener('blur', () => this.keepFocus());
    element.append(slider, this.present, this.label);
    this.show(undefined);
  }

  /** Undefined while there is no session. */
  show(status: TimelineStatus | undefined): void {
    const { slider, label, arrived } = this;
    this.status = status;
    this.arrived = undefined;
    arrived?.();
    slider.disabled = !status;
    this.present.disabled = !status?.inPast;
    this.element.classList.toggle('past', status?.inPast === true);
    label.textContent = slider.ariaValueText = status ? describeMoment(status) : '';
    if (!status) return;
    // With no span at all, the thumb would sit at the left.
    Object.assign(slider, { min: Math.min(status.first, status.last - 1), max: status.last });
    if (!this.dragging && !this.moves.waiting) slider.valueAsNumber = status.now;
  }

  private move(frame: number | 'present'): void {
    this.moves.run(async () => {
      if (!this.status) return;
      post({ kind: 'scrub', frame });
      await new Promise<void>((resolve) => (this.arrived = resolve));
    });
  }

  private keepFocus(): void {
    if (performance.now() - this.lastKeyAt > STOP_SHOWN_MS) return;
    this.lastKeyAt = -Infinity;
    window.addEventListener('focus', () => setTimeout(() => this.slider.focus()), { once: true });
    post({ kind: 'takeFocus' });
  }
}

function describeMoment({ now, last, origin, inPast, secondsPerFrame }: TimelineStatus): string {
  const ago = `${((last - now) * secondsPerFrame).toFixed(2)} s ago`;
  return `Frame ${now - origin}, ${inPast ? ago : 'the present'}`;
}
