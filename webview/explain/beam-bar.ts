import type { PictureView } from '../../src/protocol/picture-messages';
import type { ScreenStatus } from '../../src/protocol/screen-messages';
import { iconButton } from '../controls/widgets';
import { post } from '../host';
import { MARK_NAMES } from './overlay';

export interface MarkControls {
  toggle(): void;
  /** A kind has been hidden or shown. */
  filter(): void;
  /** Chooses the next mark, or with -1 the one before. */
  step(direction: 1 | -1): void;
}

/** The controls under the timeline: what a stopped picture shows, the bands and the marks. */
export class BeamBar {
  readonly element = document.createElement('div');
  /** The kinds of mark that the user has switched off. */
  readonly hiddenKinds = new Set<string>();
  private readonly views: Record<PictureView, HTMLButtonElement> = {
    memory: viewButton('memory', 'Memory', 'While stopped, show memory as it is now'),
    beam: viewButton('beam', 'Beam', 'While stopped, show the frame as the beam has drawn it so far'),
  };
  private readonly stepLine = iconButton('debug-step-into', 'Advance One Scan Line', () =>
    post({ kind: 'advanceLine' }),
  );
  private readonly marks = document.createElement('button');
  private readonly legend = document.createElement('span');

  constructor(controls: MarkControls, bandsButton: HTMLButtonElement) {
    const { element, marks, legend } = this;
    element.className = 'toolbar beam-bar';
    marks.textContent = 'Marks';
    marks.title = 'Mark where in the frame each write to a chip and each interrupt fell';
    marks.addEventListener('click', () => controls.toggle());
    legend.className = 'legend';
    legend.append(
      iconButton('chevron-left', 'Previous Mark', () => controls.step(-1)),
      iconButton('chevron-right', 'Next Mark', () => controls.step(1)),
      ...Object.entries(MARK_NAMES).map(([kind, name]) =>
        this.kindButton(kind, name, () => controls.filter()),
      ),
    );
    element.append(...Object.values(this.views), this.stepLine, bandsButton, marks, legend);
  }

  /** `status` is undefined while there is no session. */
  show(status: ScreenStatus | undefined, marking: boolean): void {
    for (const [view, button] of Object.entries(this.views)) {
      button.disabled = !status || status.running;
      button.ariaPressed = String(status?.view === view);
    }
    this.stepLine.disabled = this.marks.disabled = !status;
    this.marks.ariaPressed = String(marking);
    this.legend.hidden = !marking || !status;
  }

  private kindButton(kind: string, name: string, changed: () => void): HTMLButtonElement {
    const button = document.createElement('button');
    Object.assign(button, {
      className: `kind ${kind}`,
      textContent: name,
      title: 'Show or hide these marks',
    });
    button.ariaPressed = 'true';
    button.addEventListener('click', () => {
      if (!this.hiddenKinds.delete(kind)) this.hiddenKinds.add(kind);
      button.ariaPressed = String(!this.hiddenKinds.has(kind));
      changed();
    });
    return button;
  }
}

function viewButton(view: PictureView, textContent: string, title: string): HTMLButtonElement {
  const onclick = (): void => post({ kind: 'view', view });
  return Object.assign(document.createElement('button'), { textContent, title, onclick });
}
