/** The memory view's page. It holds a whole address space, so scrolling waits for nothing. */
import { hex16 } from '../../src/base/hex';
import type { FromMemoryPage, Look, MemoryContents, ToMemoryPage } from '../../src/protocol/memory-messages';
import { Dropdown } from '../controls/widgets';
import { ByteGrid } from './byte-grid';
import { ContentsReceiver } from './contents-receiver';
import { describeByte } from './describe-byte';
import { element } from '../element';
import { GraphicsView } from './graphics-view';

const CPU = 'CPU';
const FIRST_EXPRESSION = 'pc';

const api = acquireVsCodeApi<Look>();
let look = api.getState() ?? { space: '', expression: FIRST_EXPRESSION };
/** The view has yet to go where the user has asked. */
let arriving = true;
let screenAddress: number | undefined;

const box = element('input', {
  className: 'expression',
  ariaLabel: 'Address',
  placeholder: 'Address or expression',
  spellcheck: false,
  value: look.expression,
});
const spaces = new Dropdown<string>('Address space', String, (title) =>
  lookAt({ space: title === CPU ? '' : title, expression: '0' }),
);
const codings = new Dropdown<string>(
  'Text column',
  String,
  (coding) => (document.body.dataset.text = coding),
);
const follow = toggle('Follow', 'Keep to the expression as its value changes', true, () => lookAt(look));
const asGraphics = toggle('Graphics', 'Show the memory from the address as a picture', false, (on) => {
  graphics.element.hidden = !on;
  // Code makes no picture.
  if (on && look.expression === FIRST_EXPRESSION && screenAddress !== undefined)
    lookAt({ ...look, expression: hex16(screenAddress) });
});
const problem = element('p', { className: 'problem', role: 'alert' });
const status = element('footer', { role: 'status' });
const grid = new ByteGrid({
  moved: describeCursor,
  write(address, value) {
    problem.textContent = '';
    post({ kind: 'write', space: look.space, address, value });
  },
});
const graphics = new GraphicsView({
  point: (address, x, y) => (status.textContent = `(${x}, ${y}) ${describeByte(address, grid.shown)}`),
  pick(address) {
    grid.moveTo(address, true);
    grid.focus();
  },
});
const receiver = new ContentsReceiver(post, show);

function post(message: FromMemoryPage): void {
  api.postMessage(message);
}

function toggle(
  label: string,
  title: string,
  on: boolean,
  changed: (on: boolean) => void,
): HTMLButtonElement {
  const button = element('button', { title, ariaPressed: String(on) }, label);
  button.addEventListener('click', () => {
    button.ariaPressed = String((on = !on));
    changed(on);
  });
  return button;
}

function lookAt(wanted: Look): void {
  look = api.setState(wanted);
  box.value = look.expression;
  arriving = true;
  post({ kind: 'look', ...look });
}

function describeCursor(): void {
  status.textContent = describeByte(grid.shown.cursor, grid.shown);
}

function show(contents: MemoryContents): void {
  const { bytes, previous, labels, target, running } = contents;
  if (contents.look.space !== look.space || contents.look.expression !== look.expression) return;
  if (contents.space !== look.space) {
    lookAt({ ...look, space: contents.space });
    return;
  }
  if (document.body.dataset.state === 'ended') arriving = true;
  document.body.dataset.state = running ? 'running' : 'stopped';
  status.ariaLive = running ? 'off' : 'polite';
  spaces.show(
    contents.spaces.map((name) => name || CPU),
    contents.space || CPU,
  );
  if (labels) grid.shown.labels = new Map(labels.map(({ address, name }) => [address, name]));

  const address = target && 'address' in target ? target.address : undefined;
  const wrong = target && 'problem' in target ? target.problem : '';
  if (arriving || wrong || box.ariaInvalid === 'true') problem.textContent = wrong;
  box.ariaInvalid = String(wrong !== '');
  const moves = arriving || (follow.ariaPressed === 'true' && address !== grid.shown.target);
  grid.show({ bytes, previous, target: moves ? address : grid.shown.target });
  if (moves && address !== undefined) grid.moveTo(address, true);
  screenAddress = contents.screen?.address;
  graphics.show(bytes, contents.screen, grid.shown.target);
  arriving = false;
  if (!graphics.element.matches(':has(canvas:hover)')) describeCursor();
}

window.addEventListener('message', ({ origin, data }: MessageEvent<ToMemoryPage | null>) => {
  if (origin !== window.origin) return;
  switch (data?.kind) {
    case 'update':
      receiver.receive(data);
      break;
    case 'goTo':
      lookAt(data.look);
      grid.focus();
      break;
    case 'refused':
      problem.textContent = data.problem;
      break;
    case 'ended':
      document.body.dataset.state = 'ended';
      status.textContent = 'No program is being debugged. Press F5 in a 6809 source.';
      break;
  }
});
box.addEventListener('keydown', ({ key }) => {
  if (key === 'Enter') lookAt({ ...look, expression: box.value.trim() });
});
window.addEventListener('keydown', (event) => {
  if (
    event.key !== 'g' ||
    event.ctrlKey ||
    event.metaKey ||
    event.altKey ||
    !grid.element.matches(':focus-within')
  )
    return;
  event.preventDefault();
  box.focus();
  box.select();
});

graphics.element.hidden = true;
spaces.show([CPU], CPU);
codings.show(['ASCII', 'VDG'], 'ASCII');
codings.element.className = 'coding';
document.body.append(
  element('header', { className: 'bar' }, box, spaces.element, codings.element, follow, asGraphics),
  problem,
  graphics.element,
  grid.element,
  status,
);
if (document.hasFocus()) box.select();
lookAt(look);
