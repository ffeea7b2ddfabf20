import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { SpareWorker } from '../../src/extension/spare-worker';

const started = vi.hoisted(() => []);

vi.mock('../../src/extension/session-worker', () => ({
  SessionWorker: class {
    dispose = vi.fn();
    constructor() {
      started.push(this);
    }
  },
}));

beforeEach(() => {
  started.length = 0;
  vi.useFakeTimers();
});
afterEach(() => vi.useRealTimers());

test('each session gets a worker of its own, and one is kept for the next', () => {
  const spare = new SpareWorker('worker.js');
  expect(started).toHaveLength(1);
  expect(spare.take()).toBe(started[0]);
  expect(spare.take()).toBe(started[1]);
  vi.runAllTimers();
  expect(started).toHaveLength(3);
  spare.dispose();
  expect(started.map(({ dispose }) => dispose.mock.calls.length)).toEqual([0, 0, 1]);
});

test('none is started after disposal', () => {
  const spare = new SpareWorker('worker.js');
  spare.take();
  spare.dispose();
  vi.runAllTimers();
  expect(started).toHaveLength(1);
});
