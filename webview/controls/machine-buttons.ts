import { element } from '../element';
import { post } from '../host';
import { keepFocus } from '../keep-focus';
import { textButton } from './widgets';

function advance(kind: 'advanceLine' | 'advanceFrame'): void {
  keepFocus();
  post({ kind });
}

/** Stepping by the beam, and the two resets, which wait behind a button since a cold one loses the program. */
export function machineButtons(): HTMLFieldSetElement {
  const menu = element('div', { id: 'resets', popover: 'auto' });
  const reset = (text: string, cold: boolean): HTMLButtonElement =>
    textButton(text, '', () => {
      menu.hidePopover();
      post({ kind: 'input', event: { kind: 'reset', cold } });
    });
  menu.append(
    reset('Warm Reset: the reset button, which keeps memory', false),
    reset('Cold Reset: off and on, which clears memory', true),
  );
  const opener = textButton('Reset…', 'Reset the machine', () => {
    menu.style.bottom = `${innerHeight - opener.getBoundingClientRect().top}px`;
  });
  opener.setAttribute('popovertarget', menu.id);

  const buttons = element('fieldset', { className: 'machine-buttons', ariaLabel: 'Machine', disabled: true });
  buttons.append(
    textButton('+1 scan line', 'Advance One Scan Line', () => advance('advanceLine')),
    textButton('+1 frame', 'Advance One Frame', () => advance('advanceFrame')),
    opener,
    menu,
  );
  return buttons;
}
