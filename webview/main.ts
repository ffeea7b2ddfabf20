/** The screen panel's page. This file only wires its parts together. */
import { DisplayPicker } from './display-picker';
import { onMessage, post } from './host';
import { captureKeyboard } from './keyboard-capture';
import { Monitor } from './monitor';
import { StatusLine } from './status-line';

const monitor = new Monitor();
const status = new StatusLine();
const picker = new DisplayPicker((display) => post({ kind: 'watch', displays: [display] }));

const toolbar = document.createElement('header');
toolbar.append(status.element, picker.element);
document.body.append(toolbar, monitor.element, status.keyboardElement);

captureKeyboard(monitor.element, {
  onKeys: (down) => post({ kind: 'input', event: { kind: 'keys', down } }),
  onFocus: (focused) => status.showKeyboard(focused),
});
picker.element.addEventListener('click', () => monitor.element.focus());

onMessage((message) => {
  switch (message.kind) {
    case 'status':
      status.showMachine(message);
      picker.offer(message.displays);
      break;
    case 'frame':
      if (message.display === picker.chosen) monitor.show(message.picture);
      post({ kind: 'shown', display: message.display });
      break;
    case 'ended':
      status.showEnded();
      picker.disable();
      break;
  }
});
post({ kind: 'ready' });
