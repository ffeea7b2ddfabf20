import { EventEmitter } from 'node:events';
import { expect, test } from 'vitest';
import { ScreenSplitter } from '../../src/extension/screen/screen-splitter';

function twoPanels() {
  const sent = [];
  const worker = Object.assign(new EventEmitter(), { tellScreenPort: (message) => sent.push(message) });
  const onShow = [];
  const splitter = new ScreenSplitter(worker, () => onShow.push(splitter.displayOnShow));
  const [one, two] = [[], []].map((got) => ({ got, ...splitter.connect((message) => got.push(message)) }));
  return { one, two, sent, onShow, emit: (message) => worker.emit('screen', message) };
}

const input = (event) => ({ kind: 'input', event });
const stick = (x, fire = false) => input({ kind: 'joystick', side: 'right', x, y: 32, fire });

test('the session draws what any panel watches, and each gets only its own', () => {
  const { one, two, sent, emit } = twoPanels();
  one.tell({ kind: 'watch', displays: ['vdg'] });
  two.tell({ kind: 'watch', displays: ['dtda'] });
  expect(sent.at(-1)).toEqual({ kind: 'watch', displays: ['vdg', 'dtda'] });
  emit({ kind: 'frame', display: 'dtda' });
  emit({ kind: 'timeline', display: 'dtda' });
  expect([one.got.length, two.got.length]).toEqual([0, 2]);
  two.close();
  expect(sent.at(-1)).toEqual({ kind: 'watch', displays: ['vdg'] });
});

test('the display on show is that of the panel last turned to, unless only another is in sight', () => {
  const { one, two, onShow } = twoPanels();
  one.tell({ kind: 'watch', displays: ['vdg'] });
  two.tell({ kind: 'watch', displays: ['dtda'] });
  two.lead();
  two.tell({ kind: 'watch', displays: [] });
  one.tell({ kind: 'watch', displays: [] });
  two.close();
  expect(onShow).toEqual(['vdg', 'vdg', 'dtda', 'vdg', 'dtda', 'vdg']);
});

test('the session may send the next frame as soon as the panels have this one', () => {
  const { one, two, sent, emit } = twoPanels();
  for (const panel of [one, two]) panel.tell({ kind: 'watch', displays: ['vdg'] });
  sent.length = 0;
  emit({ kind: 'frame', display: 'vdg' });
  expect([one.got.length, two.got.length]).toEqual([1, 1]);
  expect(sent).toEqual([{ kind: 'shown', display: 'vdg' }]);
});

test('sound plays in one panel, and outlasts it', () => {
  const { one, two, sent, emit } = twoPanels();
  for (const panel of [one, two]) panel.tell({ kind: 'listen', on: true });
  two.lead();
  emit({ kind: 'audio' });
  expect([one.got.length, two.got.length]).toEqual([0, 1]);
  two.close();
  emit({ kind: 'audio' });
  expect(one.got).toHaveLength(1);
  expect(sent.findLast(({ kind }) => kind === 'listen').on).toBe(true);
});

test("one panel does not let go of the other's keys or joystick", () => {
  const { one, two, sent } = twoPanels();
  one.tell(input({ kind: 'keys', down: ['A'] }));
  two.tell(input({ kind: 'keys', down: [] }));
  expect(sent.at(-1).event.down).toEqual(['A']);
  sent.length = 0;
  one.tell(stick(0));
  two.tell(stick(32));
  two.tell(stick(63, true));
  two.close();
  expect(sent.slice(0, 3)).toEqual([stick(0), stick(63, true), stick(0)]);
});
