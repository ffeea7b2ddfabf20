import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Debugger } from '../../src/debugger/debugger';
import { stackTrace } from '../../src/debugger/calls/stack-trace';
import { Machine } from '../../src/machine/machine';
import { digest, randomMachine } from '../support/random-machines';
import { launchSource } from '../support/test-machine';

function debuggerOn(config, limits) {
  const machine = new Machine(config);
  for (const display of machine.displays) display.drawing = true;
  const session = new Debugger(
    { machine, build: { settings: {}, diagnostics: [] }, start: { cycles: 0, frames: 0 } },
    limits,
  );
  session.start();
  return session;
}

const input = fc.oneof(
  fc.subarray(['A', 'SHIFT', '7', 'UP']).map((down) => ({ kind: 'keys', down })),
  fc.constant({ kind: 'type', text: 'go' }),
  fc.record({
    kind: fc.constant('joystick'),
    side: fc.constantFrom('left', 'right'),
    x: fc.nat(63),
    y: fc.nat(63),
    fire: fc.boolean(),
  }),
  fc.record({ kind: fc.constant('reset'), cold: fc.boolean() }),
);

/** Each runs for some cycles, then perhaps takes input, and perhaps an edit. */
const stretches = fc.array(
  fc.record({
    cycles: fc.integer({ min: 1, max: 150_000 }),
    input: fc.option(input),
    poke: fc.option(fc.nat(0x1fff)),
  }),
  { minLength: 4, maxLength: 7 },
);

function everything(session, withPictures) {
  const { machine } = session;
  const pictures = withPictures ? machine.displays.map((display) => display.lastFrame()) : [];
  return digest([machine.save(), stackTrace(session), pictures]);
}

test('going back to any cycle gives exactly the state first seen there', () => {
  fc.assert(
    fc.property(randomMachine, stretches, (config, plan) => {
      const session = debuggerOn(config);
      const seen = plan.map(({ cycles, input, poke }) => {
        session.run(session.machine.cycles + cycles);
        if (input) session.input(input);
        if (poke !== null) session.edit(() => session.machine.poke(poke, 0xa5));
        // Before that, a display still shows what it had when it was switched on.
        const withPictures = session.machine.frames > 3;
        session.macroDepth = 0;
        return { cycles: session.machine.cycles, withPictures, state: everything(session, withPictures) };
      });
      for (const { cycles, withPictures, state } of [...seen.toReversed(), seen.at(-1), seen[0]]) {
        session.goTo({ cycles });
        expect(everything(session, withPictures)).toBe(state);
      }
      session.resume();
      session.run(seen.at(-1).cycles);
      expect(digest(session.machine.save())).toBe(digest(JSON.parse(seen.at(-1).state)[0]));
    }),
    { seed: 6847, numRuns: 20 },
  );
});

test('under the debugger, with breakpoints and faults, a machine ends as one that just runs', () => {
  fc.assert(
    fc.property(randomMachine, (config) => {
      const plain = new Machine(config);
      plain.run({ frames: 14 });

      const session = debuggerOn(config);
      session.tripwires.setFaults(['illegalOpcode', 'unwrittenRead', 'romWrite', 'unacknowledgedInterrupt']);
      session.tripwires.setBreakpoints('all', [
        { id: 1, kind: 'instruction', address: 0x800c, condition: 'byte($FF02) + beam.line > 400' },
        { id: 2, kind: 'data', dataId: '$FF00,64', access: 'readWrite', hitCondition: '%50' },
        { id: 3, kind: 'beam', line: 100, cycle: 7 },
      ]);
      for (let stops = 0; session.machine.cycles < plain.cycles; stops++) {
        if (!session.run(plain.cycles)) break;
        if (stops % 2) session.resume();
        else session.step({ kind: 'over' });
        if (stops === 200) session.tripwires.setFaults([]);
      }
      expect(digest(session.machine.save())).toBe(digest(plain.save()));
    }),
    { seed: 6883, numRuns: 10 },
  );
});

const CHURN =
  ' orcc #$50\nagain ldx #$0600\n inca\nfill sta ,x\n leax 200,x\n cmpx #$3F00\n blo fill\n bra again';

function runFrames(limits, frames) {
  const session = new Debugger(launchSource(CHURN), limits);
  session.start();
  session.run(session.machine.cycles + frames * session.machine.cyclesPerFrame);
  return session;
}

test('history keeps to its length, and going back past it stops at its start', () => {
  const session = runFrames({ frames: 60, bytes: Infinity }, 200);
  const { start, end } = session.player.history;
  expect(end.frames - start.frames).toBeGreaterThanOrEqual(60);
  expect(end.frames - start.frames).toBeLessThan(90);
  session.reverseContinue();
  while (!session.run(Infinity));
  expect([session.stop.kind, session.machine.cycles]).toEqual(['startOfHistory', start.cycles]);
});

test('short of memory, history is spaced wider but still reaches its start', () => {
  const session = runFrames({ frames: Infinity, bytes: 200_000 }, 300);
  expect(session.player.history.bytes).toBeLessThanOrEqual(200_000);
  session.goTo({ cycles: session.launch.start.cycles });
  expect([session.cycles, session.machine.cpu.pc]).toEqual([0, 0x4000]);
});

test('a spare machine replays without disturbing the one on show', () => {
  const session = runFrames(undefined, 30);
  const before = digest(session.machine.save());
  const spare = session.player.spare();
  spare.advance({ cycles: session.machine.cycles });
  expect([digest(spare.machine.save()), digest(session.machine.save())]).toEqual([before, before]);
});
