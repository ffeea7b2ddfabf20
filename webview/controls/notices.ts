import { element } from '../element';
export interface Notice {
  /** A codicon's name. */
  icon: string;
  text: string;
  warning?: boolean;
}

/** What the user should know about the panel just now: at most one notice for each topic. */
export class Notices {
  readonly element = document.createElement('div');
  private readonly shown = new Map<string, HTMLElement>();

  constructor() {
    this.element.className = 'notices';
    this.element.ariaLive = 'polite';
  }

  set(topic: string, notice: Notice | undefined): void {
    if (this.shown.get(topic)?.textContent === notice?.text) return;
    this.shown.get(topic)?.remove();
    this.shown.delete(topic);
    if (!notice) return;
    const icon = document.createElement('span');
    icon.className = `codicon codicon-${notice.icon}`;
    icon.ariaHidden = 'true';
    const box = element('span', { title: notice.text });
    // There is one line, so a warning goes first.
    this.element.insertBefore(box, notice.warning ? this.element.firstChild : null);
    box.classList.toggle('warning', notice.warning === true);
    box.append(icon, notice.text);
    this.shown.set(topic, box);
  }
}
