import type { TimelineStatus } from '../src/protocol/screen-messages';
import { iconButton } from './controls/widgets';
import { post } from './host';
import { keepFocus } from './keep-focus';
import { LatestOnly } from './latest-only';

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

  constructor() {
    const { element, slider } = this;
    element.className = 'timeline';
    slider.type = 'range';
    slider.ariaLabel = 'Timeline';
    slider.title = 'Drag, or use the arrow keys, to go to any frame of the history';
    slider.addEventListener('input', () => {
      keepFocus();
      this.move(slider.value === slider.max ? 'present' : slider.valueAsNumber);
    });
    slider.addEventListener('pointerdown', () => (this.dragging = true));
    for (const ending of ['pointerup', 'pointercancel'])
      window.addEventListener(ending, () => (this.dragging = false));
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
}

function describeMoment({ now, last, origin, inPast, secondsPerFrame }: TimelineStatus): string {
  const ago = `${((last - now) * secondsPerFrame).toFixed(2)} s ago`;
  return `Frame ${now - origin}, ${inPast ? ago : 'the present'}`;
}
