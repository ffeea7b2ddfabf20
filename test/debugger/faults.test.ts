import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Debugger } from '../../src/debugger/debugger';
import { DEFAULT_FAULTS } from '../support/fault-client';
import { launchSource } from '../support/test-machine';

const LINES = [
  ...['pshs a', 'pshs x,u', 'puls b', 'puls x,pc', 'leas 1,s', 'rts', 'rti', 'swi', 'sync', 'lds #$4030'],
  ...['bsr one', 'jsr two', 'bne one', 'jmp ,x', 'jsr [b,x]', 'exg x,pc', 'stx $010D', 'sta $FFDF'],
  ...['ldx #one', 'ldx #$FFFE', 'leax 3,x', 'std ,x++', 'clr ,-x', 'inc two', 'fcb $8C', 'fcn "HI"', 'rmb 2'],
];
const routine = fc.array(fc.constantFrom(...LINES), { minLength: 1, maxLength: 8 });

test('whatever mistakes a program makes, stopping at them leaves it to run as it would have', () => {
  fc.assert(
    fc.property(routine, routine, routine, (...routines) => {
      const [main, one, two] = routines.map((lines) => lines.map((line) => ` ${line}`).join('\n'));
      const ends = [[], DEFAULT_FAULTS].map((faults) => {
        const session = new Debugger(launchSource(` nop\n${main}\none\n${one}\ntwo\n${two}`));
        const end = session.machine.cycles + 20_000;
        session.tripwires.setFaults(faults);
        session.start();
        while (session.run(end) && session.stop.kind !== 'fault') {
          expect(session.stop.message).not.toMatch(/undefined|NaN/);
          session.resume();
        }
        return session.machine.cpu.save();
      });
      expect(ends[1]).toEqual(ends[0]);
    }),
    { seed: 6809, numRuns: 60 },
  );
});
