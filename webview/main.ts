/** The screen panel's page. This file only wires its parts together. */
import type { ScreenStatus } from '../src/protocol/screen-messages';
import { artifactPhase, DEFAULT_CHOICES, type Choices } from '../src/protocol/choices';
import { Notices } from './controls/notices';
import { Options } from './controls/options';
import { Toolbar } from './controls/toolbar';
import { afterMouseUse } from './controls/widgets';
import { DisplayPicker } from './display-picker';
import { Explainer } from './explain/explainer';
import { onMessage, post } from './host';
import { InputDevices } from './input-devices';
import { Monitor } from './monitor';
import { Loudspeaker } from './sound/loudspeaker';
import { StatusLine } from './status-line';
import { Timeline } from './timeline';
import { UpdateReceiver } from './update-receiver';

const BLOCKED = { icon: 'mute', text: 'Click the screen to hear the sound', warning: true };

let choices = DEFAULT_CHOICES;
let machine: ScreenStatus | undefined;

const monitor = new Monitor();
const explainer = new Explainer(monitor);
const timeline = new Timeline();
const status = new StatusLine();
const notices = new Notices();
const toolbar = new Toolbar(choose);
const options = new Options(choose);
const devices = new InputDevices(monitor, notices, (focused) => status.showKeyboard(focused));
const loudspeaker = new Loudspeaker((blocked) => notices.set('sound', blocked ? BLOCKED : undefined));
const picker = new DisplayPicker((display) => {
  post({ kind: 'watch', displays: [display] });
  explainer.showDisplay(display);
  applyChoices();
});
const updates = new UpdateReceiver(post, {
  frame({ display, picture, scan }) {
    if (display !== picker.chosen) return;
    monitor.show(picture);
    explainer.showScan(scan);
  },
  sound(sound) {
    if (!choices.muted) loudspeaker.play(sound);
  },
  matrix(matrix) {
    devices.keyboard.show(matrix.down);
    devices.matrix.show(matrix);
  },
  timeline(moment) {
    timeline.show(moment);
    if (machine?.running) explainer.refresh();
  },
});

function choose(change: Partial<Choices>): void {
  takeChoices({ ...choices, ...change });
  post({ kind: 'choose', change });
}

function takeChoices(chosen: Choices): void {
  choices = chosen;
  applyChoices();
  post({ kind: 'listen', on: !choices.muted });
  post({ kind: 'watchMatrix', on: choices.keyboardShown });
}

function applyChoices(): void {
  const tv = machine?.tv ?? 'pal';
  toolbar.showChoices(choices);
  options.show(choices, tv);
  devices.apply(choices);
  explainer.mouseIsJoystick = Object.values(choices.sticks).includes('mouse');
  status.showTyping(choices.typing);
  monitor.setArtifacts(artifactPhase(choices, picker.chosen ?? 'vdg', tv));
  if (choices.muted) loudspeaker.close();
}

function showMachine(message: ScreenStatus): void {
  machine = message;
  status.showMachine(message);
  toolbar.showMachine(message);
  picker.offer(message.displays);
  explainer.showMachine(message);
  devices.matrix.setLayout(message.keyLayout);
  devices.joysticks.resend();
  applyChoices();
}

function showEnded(): void {
  status.showEnded();
  toolbar.showMachine(undefined);
  picker.disable();
  explainer.showMachine(undefined);
  timeline.show(undefined);
  loudspeaker.close();
}

const header = document.createElement('header');
header.append(status.element, picker.element, toolbar.element);
document.body.append(
  header,
  options.element,
  monitor.element,
  explainer.readout,
  timeline.element,
  explainer.bar.element,
  explainer.bands.legend,
  explainer.details.element,
  notices.element,
  devices.element,
  status.keyboardElement,
);
applyChoices();
devices.capture.adopt();
afterMouseUse(() => devices.capture.focus());
window.addEventListener('gamepadconnected', applyChoices);
window.addEventListener('gamepaddisconnected', applyChoices);

onMessage((message) => {
  switch (message.kind) {
    case 'choices':
      takeChoices(message.choices);
      break;
    case 'prefer':
      picker.preferred = message.display;
      break;
    case 'status':
      showMachine(message);
      break;
    case 'update':
      updates.receive(message);
      break;
    case 'active':
      timeline.resumeFocus();
      break;
    case 'ended':
      showEnded();
      break;
  }
});
post({ kind: 'ready' });
