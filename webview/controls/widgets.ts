/** Controls in the likeness of VS Code's own. */
import { element } from '../element';

export function iconButton(
  icon: string,
  label: string,
  onClick: () => void,
  hint = label,
): HTMLButtonElement {
  const button = document.createElement('button');
  button.className = `codicon codicon-${icon}`;
  button.ariaLabel = label;
  button.title = hint;
  button.addEventListener('click', onClick);
  return button;
}

export function textButton(textContent: string, title: string, onclick: () => void): HTMLButtonElement {
  return element('button', { textContent, title, onclick });
}

export class Dropdown<Value> {
  readonly element = document.createElement('select');
  private values: readonly Value[] = [];

  constructor(
    private readonly label: string,
    private readonly labelOf: (value: Value) => string,
    onChoose: (value: Value) => void,
  ) {
    this.element.ariaLabel = this.element.title = label;
    this.element.addEventListener('change', () => onChoose(this.values[this.element.selectedIndex]));
  }

  show(values: readonly Value[], chosen: Value): void {
    if (values.join() !== this.values.join()) {
      this.element.replaceChildren(...values.map((value) => new Option(this.labelOf(value))));
    }
    this.values = values;
    this.element.selectedIndex = values.indexOf(chosen);
  }

  withLabel(): HTMLLabelElement {
    const label = document.createElement('label');
    label.append(this.label, this.element);
    return label;
  }
}

/**
 * Calls back once a control has been used with the mouse. Someone who came by Tab keeps their place,
 * and so do the registers, where a click begins an edit.
 */
export function afterMouseUse(callback: () => void): void {
  let byMouse = false;
  window.addEventListener('pointerdown', () => (byMouse = true), { capture: true });
  window.addEventListener('keydown', () => (byMouse = false), { capture: true });
  window.addEventListener('change', () => {
    if (byMouse) callback();
  });
  window.addEventListener('click', ({ target, detail: mouseClicks }) => {
    if (mouseClicks && target instanceof HTMLButtonElement && !target.closest('.registers, [popovertarget]'))
      callback();
  });
}
