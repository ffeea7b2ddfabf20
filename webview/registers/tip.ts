import { html, nothing, render } from 'lit/html.js';
import { place } from './placement';

const HOVER_DELAY_MS = 250;

/** Shows the description of whatever has the pointer or the keyboard's focus, or why an edit was refused. */
export class Tip {
  readonly element = document.createElement('div');
  private subject?: HTMLElement | SVGElement;
  private problem?: string;
  private delay?: ReturnType<typeof setTimeout>;

  constructor(panel: HTMLElement) {
    this.element.hidden = true;
    panel.addEventListener('pointermove', ({ target }) => {
      const subject = described(target);
      if (subject === this.subject || this.problem) return;
      clearTimeout(this.delay);
      if (this.subject) this.show(subject);
      else this.delay = setTimeout(() => this.show(subject), HOVER_DELAY_MS);
    });
    panel.addEventListener('pointerleave', () => {
      if (!this.problem) this.show(undefined);
    });
    panel.addEventListener('focusin', ({ target }) => {
      const subject = described(target);
      this.show(subject?.matches(':focus-visible') ? subject : undefined);
    });
    panel.addEventListener('keydown', ({ key }) => {
      if (key === 'Escape') this.show(undefined);
    });
    panel.addEventListener('scroll', () => this.refresh());
    for (const ending of ['focusout', 'input']) panel.addEventListener(ending, () => this.show(undefined));
  }

  show(subject: Tip['subject'], problem?: string): void {
    clearTimeout(this.delay);
    this.subject = subject;
    this.problem = problem;
    this.refresh();
  }

  refresh(): void {
    const { element, subject, problem } = this;
    element.hidden = !subject?.isConnected;
    if (!subject?.isConnected) return;
    const [heading, ...lines] = (subject.getAttribute('aria-description') ?? '').split('\n');
    const { hint } = subject.dataset;
    element.className = problem ? 'tip floating problem' : 'tip floating';
    // A screen reader has the description from the control itself.
    render(
      problem
        ? html`<p role="alert">${problem}</p>`
        : html`<div aria-hidden="true">
            <b>${heading}</b>${lines.map((line) => html`<p>${line}</p>`)}
            ${hint ? html`<p class="hint">${hint}</p>` : nothing}
          </div>`,
      element,
    );
    place(element, subject, new DOMRect(0, 0, document.documentElement.clientWidth, innerHeight));
  }
}

function described(target: EventTarget | null): Tip['subject'] {
  return target instanceof Element
    ? (target.closest<HTMLElement>('[aria-description]') ?? undefined)
    : undefined;
}
