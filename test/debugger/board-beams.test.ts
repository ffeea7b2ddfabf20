import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Mc6845 } from '../../src/chips/mc6845/mc6845';
import { Debugger } from '../../src/debugger/debugger';
import { BOARDS } from '../boards/text-board-rig';
import { launchSource } from '../support/test-machine';

const [INDEX, DOT_CLOCK, EIGHTY_COLUMNS] = BOARDS.dtda;
const SMALL = [29, 20, 22, 2, 3, 1, 2, 3, 0, 2];
const IDLE = ' orcc #$50\nidle bra idle';

/** The registers are set before the program's first instruction. */
function launched(source, table, board = 'dtda', index = INDEX) {
  const launch = launchSource(source, { boards: [board] });
  table.forEach((value, register) => {
    launch.machine.poke(index, register);
    launch.machine.poke(index + 1, value);
  });
  return launch;
}

function debugging(...args) {
  const session = new Debugger(launched(...args));
  return { session, machine: session.machine, display: session.machine.displays[1] };
}

function step(session, unit) {
  session.stepBeam(unit, session.machine.displays[1]);
  session.run(Infinity);
  return session.machine.cycles;
}

/** For each goal, the ends of the instructions in which a second chip, clocked a character at a time, meets it. */
function arrivals({ machine }, place, cycles) {
  const crtc = new Mc6845();
  const { crtc: state, dotsScanned } = machine.boards[0].display.save();
  crtc.restore(state);
  let [dots, line] = [dotsScanned, 0];
  const met = new Set();
  const output = {
    display() {},
    endLine: () => met.add('line') && line++,
    endField() {
      line = 0;
      if (!crtc.interlacesVideo || crtc.counters.field & 1) met.add('frame');
    },
  };
  const catchUp = () => {
    for (; (dots + 9) * machine.ticksPerSecond <= machine.clock.ticks * DOT_CLOCK; dots += 9) {
      crtc.run(1, output);
      const y = crtc.interlacesVideo ? 2 * line + (crtc.counters.field & 1) : line;
      if (y === place.line && crtc.counters.column === place.cycle) met.add('place');
    }
  };
  machine.mainboard.bus.watch({
    writePages: new Uint8Array(0x100).fill(1, 0xff),
    write(address, value) {
      catchUp();
      if (address & 1) crtc.write(value);
      else crtc.select(value);
    },
  });
  const found = { line: [], frame: [], place: [] };
  for (const end = machine.cycles + cycles; machine.cycles < end; met.clear()) {
    machine.step();
    catchUp();
    for (const goal of met) found[goal].push(machine.cycles);
  }
  return found;
}

test("steps and breakpoints stop in the instruction in which a CRTC's beam arrives, however it is retimed", () => {
  const write = fc.oneof(
    ...[
      [0, 0, 60],
      [4, 0, 5],
      [5, 0, 3],
      [8, 0, 3],
      [9, 0, 3],
    ].map(([register, min, max]) => fc.tuple(fc.constant(register), fc.integer({ min, max }))),
  );
  const program = fc.array(fc.tuple(write, fc.integer({ min: 1, max: 40 }), fc.boolean()), { maxLength: 6 });
  const shortened = [
    [[0, 255], 30, false],
    [[0, 150], 9, true],
  ];
  const places = fc.record({ line: fc.nat(8), cycle: fc.nat(35) });
  fc.assert(
    fc.property(program, places, (writes, place) => {
      // Through $FF85 and its mirror, the register is written before the instruction's last cycle.
      const lines = writes.map(([[register, value], delay, early]) =>
        [
          ` ldb #${delay}\n decb\n bne *-1`,
          early
            ? ` ldb #${register}\n stb $FF84\n lda #${value}\n std $FF85`
            : ` ldd #${register * 256 + value}\n std $FF84`,
        ].join('\n'),
      );
      const source = ` orcc #$50\nagain mul\n${lines.join('\n')}\n lbra again`;
      const expected = arrivals(launched(source, SMALL), place, 3000);
      for (const unit of ['line', 'frame']) {
        const { session } = debugging(source, SMALL);
        expect(expected[unit].map(() => step(session, unit))).toEqual(expected[unit]);
      }
      const { session, machine } = debugging(source, SMALL);
      session.tripwires.setBreakpoints('beam', [{ id: 1, kind: 'beam', display: 'dtda', ...place }]);
      const stops = [];
      const end = machine.cycles + 3000;
      for (session.start(); session.run(end); session.resume()) stops.push(machine.cycles);
      expect(stops).toEqual(expected.place);
    }),
    { numRuns: 15, examples: [[shortened, { line: 2, cycle: 5 }]] },
  );
}, 120_000);

describe('a step', () => {
  test.each([
    ['dtda', EIGHTY_COLUMNS, INDEX, 49.82, 18_432],
    ['wordpak2', BOARDS.wordpak2[2], 0xff98, 59.72, 16_124],
    ['dgd1v', [], 0, 59.94, 31_469],
    ['tandy1000', [], 0, 50, 15_680],
  ])('on the %s lasts its own frame or line, even through SYNC', (board, table, index, frames, lines) => {
    const { session, machine } = debugging(' orcc #$50\n clr $FF03\n sync', table, board, index);
    const rate = (unit, count) => {
      step(session, unit);
      const from = machine.seconds;
      for (let done = 0; done < count; done++) step(session, unit);
      return count / (machine.seconds - from);
    };
    expect(rate('frame', 3)).toBeCloseTo(frames, 1);
    expect(rate('line', 200) / lines).toBeCloseTo(1, 2);
  });

  test('of a frame covers both fields of interlaced video', () => {
    const { session, display } = debugging(IDLE, EIGHTY_COLUMNS.with(4, 12).with(6, 12).with(8, 3));
    step(session, 'frame');
    const lines = [];
    const { frames } = display.sweep.tally();
    while (display.sweep.tally().frames === frames) {
      lines.push(display.sweep.position().line);
      step(session, 'line');
    }
    expect(lines.slice(0, 2)).toEqual([0, 2]);
    expect(lines.toSorted((a, b) => a - b)).toEqual([...Array(display.sweep.extent().lines).keys()]);
  });

  test("follows the Tandy 1000's clock when that is changed on the way", () => {
    const source = ' orcc #$50\n lda #1\n sta $FFA8\nidle bra idle';
    const { session, display } = debugging(
      source,
      [255, 80, 90, 8, 31, 6, 25, 28, 2, 7],
      'tandy1000',
      0xffa4,
    );
    step(session, 'line');
    expect(display.sweep.position()).toEqual({ line: 1, cycle: expect.toSatisfy((column) => column < 7) });
  });

  test('is undone by Step Back, and made again the same', () => {
    const { session, machine } = debugging(IDLE, EIGHTY_COLUMNS);
    const ends = ['frame', 'line', 'frame'].map((unit) => step(session, unit));
    session.stepBack(false);
    session.stepBack(false);
    expect(machine.cycles).toBe(ends[0]);
    expect(['line', 'frame'].map((unit) => step(session, unit))).toEqual(ends.slice(1));
  });
});

test("the history knows each of a board's frames, across a change of rate and an edit", () => {
  const source = ' orcc #$50\n ldx #30000\nwait leax -1,x\n bne wait\n ldd #$0414\n std $FF84\nidle bra idle';
  const { session, machine, display } = debugging(source, EIGHTY_COLUMNS);
  const ends = new Map();
  for (let count = 0; count < 40; count++) {
    const cycles = step(session, 'frame');
    ends.set(display.sweep.tally().frames, cycles);
    if (count === 25) session.edit(() => machine.poke(INDEX + 1, 30));
  }
  expect(ends.size).toBe(40);
  for (const [frames, cycles] of [...ends].reverse()) {
    session.goToFrame(frames, display);
    expect([machine.cycles, display.sweep.tally().frames]).toEqual([cycles, frames]);
  }
});

test('the line that the beam is on outlasts a change of R9 and a return from a snapshot', () => {
  const { session, machine, display } = debugging(IDLE, EIGHTY_COLUMNS);
  for (let line = 0; line < 142; line++) step(session, 'line');
  session.edit(() => [machine.poke(INDEX, 9), machine.poke(INDEX + 1, 7)]);
  session.goTo({ cycles: step(session, 'line') });
  expect(display.sweep.position().line).toBe(143);
});

test.each([0, 1, 3])(
  'a saved state, which has no count of lines, gives the same line when R8 is %i',
  (mode) => {
    const { session, machine, display } = debugging(IDLE, SMALL.with(8, mode).with(9, 3));
    const other = launched(IDLE, []).machine;
    for (let line = 0; line < 40; line++) {
      step(session, 'line');
      other.restore(machine.save());
      expect(other.displays[1].sweep.position()).toEqual(display.sweep.position());
    }
  },
);
