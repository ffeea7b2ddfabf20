import type { Key } from '../src/machine/keyboard/keys';
import { HeldKeys } from './held-keys';

interface Listeners {
  onKeys: (down: Key[]) => void;
  onFocus: (focused: boolean) => void;
}

/** While `target` has the focus, the keys that the machine has go to it, and all others to VS Code. */
export function captureKeyboard(target: HTMLElement, { onKeys, onFocus }: Listeners): void {
  const held = new HeldKeys();
  let reported = '';
  const report = (): void => {
    const down = held.down();
    if (down.join(' ') !== reported) onKeys(down);
    reported = down.join(' ');
  };

  target.addEventListener('keydown', (event) => {
    if (isShortcut(event)) {
      // macOS reports no release of a key while Command is down.
      if (event.metaKey) held.releaseAll();
    } else if (held.press(event)) {
      event.preventDefault();
      event.stopPropagation();
    }
    // VS Code still gets these; a browser around it must not reload or go full screen as well.
    if (/^F\d+$/.test(event.key)) event.preventDefault();
    report();
  });
  target.addEventListener('keyup', (event) => {
    held.release(event);
    report();
  });
  target.addEventListener('focus', () => onFocus(true));
  target.addEventListener('blur', () => {
    held.releaseAll();
    report();
    onFocus(false);
  });

  // Focusing the panel's tab, or clicking beside the picture, is as good as clicking on it.
  const adopt = (): void => {
    if (document.activeElement === document.body) target.focus();
  };
  window.addEventListener('focus', adopt);
  window.addEventListener('click', adopt);
  if (document.hasFocus()) adopt();
}

/** AltGr, and Option on a Mac, are how many layouts type signs such as @ and #. */
function isShortcut(event: KeyboardEvent): boolean {
  if (event.getModifierState('AltGraph')) return false;
  return event.ctrlKey || event.metaKey || (event.altKey && !/^[@#[\]\\^]$/.test(event.key));
}
