import { EventEmitter } from 'node:events';
import { expect, test } from 'vitest';
import { parseFromPage } from '../../src/protocol/panel-messages';
import { ScreenLink } from '../../src/extension/screen/screen-link';
import { ScreenSplitter } from '../../src/extension/screen/screen-splitter';

const NO_KEYS = { kind: 'input', event: { kind: 'keys', down: [] } };

function watchingVdg() {
  const toSession = [];
  const worker = Object.assign(new EventEmitter(), { tellScreenPort: (message) => toSession.push(message) });
  const link = new ScreenLink(() => {});
  link.attach(new ScreenSplitter(worker));
  link.fromPage({ kind: 'ready' });
  link.fromPage({ kind: 'watch', displays: ['vdg'] });
  toSession.length = 0;
  return { link, worker, toSession };
}

test('a hidden page holds no keys and watches nothing until it is shown', () => {
  const { link, toSession } = watchingVdg();
  link.setVisible(false);
  link.setVisible(true);
  expect(toSession).toEqual([NO_KEYS, { kind: 'watch', displays: [] }, { kind: 'watch', displays: ['vdg'] }]);
});

test("the page's steps and scrubs are for the display that it watches", () => {
  const { link, toSession } = watchingVdg();
  link.fromPage({ kind: 'watch', displays: ['dtda'] });
  const messages = [{ kind: 'advanceLine' }, { kind: 'advanceFrame' }, { kind: 'scrub', frame: 7 }];
  for (const message of messages) link.fromPage(message);
  expect(toSession.slice(1)).toEqual(messages.map((message) => ({ ...message, display: 'dtda' })));
});

test('only well-formed messages from the page pass', () => {
  expect(parseFromPage(NO_KEYS)).toEqual(NO_KEYS);
  const unknownKey = { kind: 'input', event: { kind: 'keys', down: ['F5'] } };
  for (const message of [null, 'ready', { kind: 'watch' }, { kind: 'received', serial: '1' }, unknownKey]) {
    expect(parseFromPage(message)).toBeUndefined();
  }
});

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
