/** VS Code gives the editor the focus at every stop, where the next Enter would edit the source. */
import { onMessage, post } from './host';

let byKey = false;
let holder: HTMLElement | undefined;

/** To be called by a control that causes a stop. If a key worked it, it has the focus again afterwards. */
export function keepFocus(): void {
  const { activeElement } = document;
  holder = byKey && activeElement instanceof HTMLElement ? activeElement : undefined;
  if (holder) post({ kind: 'keepFocus' });
}

const resume = (): void => holder?.focus();
const noteInput = (event: Event): void => {
  byKey = event.type === 'keydown';
  holder = undefined;
};

for (const input of ['pointerdown', 'keydown']) window.addEventListener(input, noteInput, { capture: true });
window.addEventListener('focus', () => setTimeout(resume));
window.addEventListener('blur', () => {
  if (holder) post({ kind: 'focusLost' });
});
onMessage(({ kind }) => {
  if (kind === 'active') resume();
});
