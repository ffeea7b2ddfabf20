import { textButton } from './widgets';

export interface Tool {
  element: HTMLElement;
  hint: string;
}

/** Tabs, of which one is on show. They share one place, so that opening one never moves the picture. */
export class Tools<Name extends string> {
  readonly tabs = document.createElement('div');
  readonly pane = document.createElement('div');
  shown: Name;
  private readonly names: Name[];
  /** The user's choice, to which a tool that came up by itself gives way again. */
  private chosen: Name;

  constructor(
    private readonly tools: Record<Name, Tool>,
    private readonly onShow: (name: Name) => void,
  ) {
    const { tabs, pane } = this;
    this.names = Object.keys(tools) as Name[];
    this.shown = this.chosen = this.names[0];
    Object.assign(tabs, { className: 'tabs', role: 'tablist', ariaLabel: 'Tools' });
    Object.assign(pane, { className: 'pane', role: 'tabpanel' });
    for (const name of this.names) {
      const tab = textButton(name, tools[name].hint, () => this.choose(name));
      tabs.append(Object.assign(tab, { role: 'tab' }));
      pane.append(tools[name].element);
    }
    tabs.addEventListener('keydown', ({ key }) => {
      const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
      if (!step) return;
      const { names } = this;
      this.choose(names[(names.indexOf(this.shown) + step + names.length) % names.length]);
      this.tabOf(this.shown).focus();
    });
    this.draw();
  }

  choose(name: Name): void {
    this.chosen = name;
    this.show(name);
  }

  /** Until `release`. */
  borrow(name: Name): void {
    this.show(name);
  }

  release(name: Name): void {
    if (this.shown === name) this.show(this.chosen);
  }

  private show(name: Name): void {
    if (name === this.shown) return;
    this.shown = name;
    this.draw();
    this.onShow(name);
  }

  private tabOf(name: Name): HTMLButtonElement {
    return this.tabs.querySelectorAll('button')[this.names.indexOf(name)];
  }

  private draw(): void {
    this.pane.ariaLabel = this.shown;
    for (const name of this.names) {
      const shown = name === this.shown;
      this.tools[name].element.hidden = !shown;
      Object.assign(this.tabOf(name), { ariaSelected: String(shown), tabIndex: shown ? 0 : -1 });
    }
  }
}
