import { expect, test } from 'vitest';
import { Debugger } from '../../src/debugger/debugger';
import { launchSource, MAIN } from '../support/test-machine';

test('code that has run once keeps a trap only at a breakpoint, and none when that is removed', () => {
  const session = new Debugger(launchSource('loop inca\n incb\n bra loop'));
  const { machine, tripwires } = session;
  const start = machine.cpu.pc;
  const trapped = () => [0, 1, 2].map((offset) => tripwires.traps[start + offset] !== 0);
  tripwires.setBreakpoints('lines', [{ id: 1, kind: 'line', path: MAIN, line: 3, condition: '0' }]);
  session.start();
  session.run(machine.cycles + 100);
  expect(trapped()).toEqual([false, true, false]);
  tripwires.setBreakpoints('lines', []);
  expect(trapped()).toEqual([false, false, false]);
});
