import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Debugger } from '../../src/debugger/debugger';
import { Pacer } from '../../src/debugger/pacer';
import { launchSource } from '../support/test-machine';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test.each([1, 2, 0.1])('at speed %d the machine keeps to the clock', (speed) => {
  const session = new Debugger(launchSource('idle sync\n bra idle'));
  const before = session.machine.seconds;
  session.resume();
  new Pacer(session, speed, () => {}).start();
  vi.advanceTimersByTime(2000);
  expect(session.machine.seconds - before).toBeCloseTo(2 * speed, 1);
});

test('nothing is left running once the machine has stopped', () => {
  const session = new Debugger(launchSource(' sync\n sync\n rts'));
  session.resume();
  new Pacer(session, 1, () => {}).start();
  vi.advanceTimersByTime(100);
  expect([session.stop.kind, vi.getTimerCount()]).toEqual(['returned', 0]);
});
