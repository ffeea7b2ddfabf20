/** The screen panel's page. This file only wires its parts together. */
import { VDG_NAME } from '../src/chips/picture';
import type { ScreenStatus } from '../src/protocol/screen-messages';
import { artifactPhase, DEFAULT_CHOICES, type Choices } from '../src/protocol/choices';
import { machineButtons } from './controls/machine-buttons';
import { Notices } from './controls/notices';
import { Options } from './controls/options';
import { Toolbar } from './controls/toolbar';
import { Tools } from './controls/tools';
import { afterMouseUse } from './controls/widgets';
import { DisplayPicker } from './display-picker';
import { Explainer } from './explain/explainer';
import { followWindow } from './follow-window';
import { onMessage, post } from './host';
import { InputDevices } from './input-devices';
import { element } from './element';
import { Bitmap } from './picture/bitmap';
import { Monitor } from './picture/monitor';
import { ZoomControl } from './picture/zoom-control';
import { RegisterPanel } from './registers/register-panel';
import { Loudspeaker } from './sound/loudspeaker';
import { StatusLine } from './status-line';
import { Timeline } from './timeline';
import { UpdateReceiver } from './update-receiver';

const BLOCKED = { icon: 'mute', text: 'Click the screen to hear the sound', warning: true };

let choices = DEFAULT_CHOICES;
let machine: ScreenStatus | undefined;

const bitmap = new Bitmap();
const monitor = new Monitor(document.createElement('main'), bitmap, "The machine's screen");
const zoom = new ZoomControl(monitor);
const blankReason = element('p', { className: 'blank', ariaLive: 'polite' });
const explainer = new Explainer(monitor, bitmap, {
  borrow: (name) => tools.borrow(name),
  release: (name) => tools.release(name),
});
const registers = new RegisterPanel(['cpu', 'sam', 'vdg', 'pia', 'crtc', 'board']);
const buttons = machineButtons();
const timeline = new Timeline();
const status = new StatusLine();
const notices = new Notices();
const toolbar = new Toolbar(zoom.element, choose);
const options = new Options(choose);
const devices = new InputDevices(monitor, notices, (focused) => status.showKeyboard(focused));
const tools = new Tools(
  {
    Registers: { element: registers.element, hint: 'The CPU and every chip' },
    Pixel: { element: explainer.pixelTool.element, hint: 'A magnifier, and the line that drew a pixel' },
    Beam: { element: explainer.beamTool.element, hint: 'The beam, and what happened where in the frame' },
    Keyboard: { element: devices.element, hint: 'A keyboard to click, and its matrix' },
    Options: { element: options.element, hint: 'Border, artifact colours, typing and joysticks' },
  },
  (name) => {
    registers.watch(name === 'Registers');
    post({ kind: 'watchMatrix', on: name === 'Keyboard' });
    devices.keyboard.releaseAll();
  },
);
const loudspeaker = new Loudspeaker((blocked) => notices.set('sound', blocked ? BLOCKED : undefined));
const picker = new DisplayPicker((display) => {
  post({ kind: 'watch', displays: [display] });
  explainer.showDisplay(display);
  applyChoices();
});
const updates = new UpdateReceiver(post, {
  frame({ display, picture, scan, blank = '' }) {
    if (display !== picker.chosen) return;
    bitmap.show(picture);
    if (blankReason.textContent !== blank) blankReason.textContent = blank;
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
    if (moment.display !== picker.chosen) return;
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
}

function applyChoices(): void {
  const tv = machine?.tv ?? 'pal';
  toolbar.showChoices(choices);
  options.show(choices, tv);
  devices.apply(choices);
  explainer.mouseIsJoystick = zoom.mouseIsJoystick = Object.values(choices.sticks).includes('mouse');
  status.showTyping(choices.typing);
  monitor.frame({ border: choices.border });
  bitmap.setArtifacts(artifactPhase(choices, picker.chosen ?? VDG_NAME, tv));
  if (choices.muted) loudspeaker.close();
}

function showMachine(message: ScreenStatus): void {
  machine = message;
  status.showMachine(message);
  toolbar.showMachine(message);
  buttons.disabled = false;
  picker.offer(message.displays);
  explainer.showMachine(message);
  devices.matrix.setLayout(message.keyLayout);
  devices.joysticks.resend();
  applyChoices();
}

function showEnded(): void {
  status.showEnded();
  toolbar.showMachine(undefined);
  buttons.disabled = true;
  picker.disable();
  explainer.showMachine(undefined);
  timeline.show(undefined);
  loudspeaker.close();
}

monitor.element.append(blankReason);
document.body.append(
  element('header', {}, status.element, picker.element, toolbar.element),
  monitor.element,
  element('div', { className: 'caption' }, notices.element, status.keyboardElement, explainer.readout),
  timeline.element,
  element(
    'div',
    { className: 'tools' },
    element('div', { className: 'tool-bar' }, tools.tabs, buttons),
    tools.pane,
  ),
);
followWindow();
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
    case 'toggleKeyboard':
      tools.choose(tools.shown === 'Keyboard' ? 'Registers' : 'Keyboard');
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
    case 'newProgram':
      picker.forget();
      break;
    case 'ended':
      showEnded();
      break;
  }
});
post({ kind: 'ready' });
registers.watch(true);
