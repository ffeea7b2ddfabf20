import { EventEmitter } from 'node:events';
import { expect, test } from 'vitest';
import { parseFromPage } from '../../src/extension/screen/panel-messages';
import { ScreenLink } from '../../src/extension/screen/screen-link';
import { ScreenSplitter } from '../../src/extension/screen/screen-splitter';

const NO_KEYS = { kind: 'input', event: { kind: 'keys', down: [] } };

const frame = (change?) => ({
  kind: 'frame',
  display: 'vdg',
  picture: { width: 2, pixelAspect: 1, palette: [0, 1], pixels: Uint8Array.of(0, 1), ...change },
});

function watchingVdg() {
  const [toPage, toSession] = [[], []];
  const worker = Object.assign(new EventEmitter(), { tellScreenPort: (message) => toSession.push(message) });
  const link = new ScreenLink((message) => toPage.push(message));
  link.attach(new ScreenSplitter(worker));
  link.fromPage({ kind: 'ready' });
  link.fromPage({ kind: 'watch', displays: ['vdg'] });
  toSession.length = 0;
  return { link, worker, toPage, toSession };
}

test('a hidden page holds no keys and watches nothing until it is shown', () => {
  const { link, toSession } = watchingVdg();
  link.setVisible(false);
  link.setVisible(true);
  expect(toSession).toEqual([NO_KEYS, { kind: 'watch', displays: [] }, { kind: 'watch', displays: ['vdg'] }]);
});

test('a page reloaded after its session gets the last picture again', () => {
  const { link, worker, toPage } = watchingVdg();
  const status = { kind: 'status', machine: 'Dragon 32' };
  const [older, newer] = [frame(), frame({ palette: [2, 3] })];
  for (const message of [status, older, newer]) worker.emit('screen', message);
  link.detach();
  worker.emit('screen', older);
  toPage.length = 0;
  link.fromPage({ kind: 'ready' });
  expect(toPage).toEqual([status, newer, { kind: 'ended' }]);
});

test('only well-formed messages from the page pass', () => {
  expect(parseFromPage(NO_KEYS)).toEqual(NO_KEYS);
  const unknownKey = { kind: 'input', event: { kind: 'keys', down: ['F5'] } };
  for (const message of [null, 'ready', { kind: 'watch' }, { kind: 'shown', display: 1 }, unknownKey]) {
    expect(parseFromPage(message)).toBeUndefined();
  }
});

test('a repeated frame is acknowledged without being sent, until the page asks afresh', () => {
  const { link, worker, toPage, toSession } = watchingVdg();
  worker.emit('screen', frame());
  worker.emit('screen', frame());
  expect(toPage).toHaveLength(1);
  expect(toSession).toEqual([{ kind: 'shown', display: 'vdg' }]);
  link.fromPage({ kind: 'watch', displays: ['vdg'] });
  worker.emit('screen', frame());
  expect(toPage).toHaveLength(2);
});

test.each([{ pixels: Uint8Array.of(0, 0) }, { palette: [0, 2] }, { width: 1 }, { pixelAspect: 2 }])(
  'a frame that differs by %o is sent',
  (change) => {
    const { worker, toPage } = watchingVdg();
    worker.emit('screen', frame());
    worker.emit('screen', frame(change));
    expect(toPage).toEqual([frame(), frame(change)]);
  },
);

test.each([
  { kind: 'speed', speed: 0 },
  { kind: 'input', event: { kind: 'joystick', side: 'left', x: 64, y: 0, fire: false } },
  { kind: 'input', event: { kind: 'reset' } },
  { kind: 'choose', change: { typing: 'morse' } },
])('%o is refused', (message) => {
  expect(parseFromPage(message)).toBeUndefined();
});

test('the next session makes sound for a page that is listening', () => {
  const { link, worker, toSession } = watchingVdg();
  link.fromPage({ kind: 'listen', on: true });
  link.detach();
  link.attach(new ScreenSplitter(worker));
  expect(toSession.filter(({ kind }) => kind === 'listen').map(({ on }) => on)).toEqual([true, false, true]);
});
