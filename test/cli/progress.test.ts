import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Progress } from '../../src/cli/progress';
import { printError } from '../../src/cli/terminal';

const ERASE = '\r\x1b[K';
let written;

function attach(stream) {
  const stderr = { ...stream, write: (text) => written.push(text) };
  vi.spyOn(process, 'stderr', 'get').mockReturnValue(stderr as never);
}

beforeEach(() => {
  written = [];
  vi.useFakeTimers({ toFake: ['performance'] });
  vi.stubEnv('TERM', 'xterm');
  vi.spyOn(console, 'error').mockImplementation((line) => written.push(line));
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

function runForTwoSeconds() {
  const progress = new Progress(40_000, 1);
  progress.reached(50, 2);
  vi.advanceTimersByTime(2000);
  progress.reached(10_000, 201);
  progress.reached(10_050, 202);
  return progress;
}

test('a long run shows one line, now and then, and erases it', () => {
  attach({ isTTY: true, columns: 80 });
  runForTwoSeconds().end();
  expect(written).toEqual([`${ERASE}Frame 10000 of 40000 (25%), 100x real time, 6 s to go`, ERASE]);
});

test('the line fits a narrow terminal, and makes way for a warning', () => {
  attach({ isTTY: true, columns: 12 });
  const progress = runForTwoSeconds();
  printError('warning');
  progress.end();
  expect(written).toEqual([`${ERASE}Frame 10000`, ERASE, 'warning']);
});

test('a pipe gets nothing', () => {
  attach({ isTTY: false });
  runForTwoSeconds().end();
  expect(written).toEqual([]);
});
