import { EventEmitter } from 'node:events';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { RegisterFeed, RUNNING_REFRESH_MS } from '../../src/extension/chips/register-feed';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

async function watching(running) {
  const machine = { running, chips: [{ name: 'SAM', value: 0 }] };
  const ask = vi.fn(async () => ({ body: structuredClone(machine) }));
  const worker = Object.assign(new EventEmitter(), { ask });
  const posted = [];
  const feed = new RegisterFeed((message) => posted.push(message));
  const after = async (milliseconds = 0) => {
    await vi.advanceTimersByTimeAsync(milliseconds);
    return posted.splice(0);
  };
  feed.follow(worker);
  feed.watch(true);
  expect(await after()).toEqual([{ kind: 'registers', fresh: true, changes: [[[], machine]] }]);
  ask.mockClear();
  return { machine, worker, feed, after };
}

const valueChange = (value) => ({ fresh: false, changes: [[['chips', '0', 'value'], value]] });

test('a stopped machine is read again only when its status comes', async () => {
  const { machine, worker, after } = await watching(false);
  machine.chips[0].value = 6;
  expect(await after(10 * RUNNING_REFRESH_MS)).toEqual([]);
  worker.emit('screen', { kind: 'status' });
  expect(await after()).toMatchObject([valueChange(6)]);
});

test('a running machine is followed while in sight, and only changes are sent', async () => {
  const { machine, worker, feed, after } = await watching(true);
  expect(await after(RUNNING_REFRESH_MS)).toEqual([]);
  machine.chips[0].value = 6;
  expect(await after(RUNNING_REFRESH_MS)).toMatchObject([valueChange(6)]);
  feed.setVisible(false);
  await after(10 * RUNNING_REFRESH_MS);
  expect(worker.ask).toHaveBeenCalledTimes(2);
  machine.chips[0].value = 4;
  feed.setVisible(true);
  expect(await after()).toMatchObject([valueChange(4)]);
});

test('the end of a session clears the page, even with a read under way', async () => {
  const { worker, feed, after } = await watching(true);
  worker.emit('screen', { kind: 'status' });
  feed.follow(undefined);
  expect(await after(10 * RUNNING_REFRESH_MS)).toMatchObject([{ changes: [[[], null]] }]);
  expect(worker.listenerCount('screen')).toBe(0);
});
