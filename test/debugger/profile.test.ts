import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Debugger } from '../../src/debugger/debugger';
import { exportCpuProfile } from '../../src/debugger/profile/export';
import { profileOf } from '../../src/debugger/profile/profile';
import { Replay } from '../../src/debugger/profile/replay';
import { boundsOf } from '../../src/debugger/profile/stretch';
import { Machine } from '../../src/machine/machine';
import { digest, randomMachine } from '../support/random-machines';
import { launchSource } from '../support/test-machine';

const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);
const replayOf = (session, stretch) => new Replay(session, boundsOf(stretch, session));

function finish(slices) {
  for (;;) {
    const { done, value } = slices.next();
    if (done) return value;
  }
}

function debuggerOn(config, limits?) {
  const launch = { machine: new Machine(config), build: { settings: {} }, start: { cycles: 0, frames: 0 } };
  const session = new Debugger(launch, limits);
  session.start();
  return session;
}

/** Runs to the program's return, or for some frames. With `cart`, that line is pulsed in each frame but the first. */
function profiled(source, { frames = 5, masked = true, stretch = 'history', cart = false } = {}) {
  const launch = launchSource(source);
  if (masked) launch.machine.cpu.cc |= 0x50;
  const session = new Debugger(launch);
  session.start();
  const { machine } = session;
  const end = machine.cycles + frames * machine.cyclesPerFrame;
  for (let left = cart ? frames - 1 : 0; left > 0; left--) {
    session.run(end - (left - 0.5) * machine.cyclesPerFrame);
    session.edit(() => [true, false].forEach((level) => machine.mainboard.pia1.b.setC1(level)));
  }
  session.run(end);
  const profile = profileOf(finish(replayOf(session, stretch).record()));
  const { lines } = profile.files.find(({ file }) => file.endsWith('main.asm'));
  return {
    ...profile,
    routine: (name) => [...profile.routines, ...profile.interrupts].find((each) => each.name === name),
    line: (text) => lines.find(({ line }) => source.split('\n')[line - 2].includes(text)),
  };
}

const steps = fc.array(
  fc.record({
    cycles: fc.integer({ min: 1, max: 60_000 }),
    input: fc.option(
      fc.oneof(
        fc.constant({ kind: 'type', text: 'go' }),
        fc.record({ kind: fc.constant('reset'), cold: fc.boolean() }),
      ),
    ),
    // SYNC and CWAI are put in RAM, each followed by a jump back into the ROM.
    edit: fc.option(fc.constantFrom([0x12], [0x13], [0x3c, 0xef])),
  }),
  { minLength: 3, maxLength: 6 },
);

test("every account of a stretch adds up to the machine's cycles, however it is cut", () => {
  fc.assert(
    fc.property(
      randomMachine,
      steps,
      fc.nat(),
      fc.integer({ min: 50, max: 9000 }),
      (config, plan, cut, slice) => {
        const session = debuggerOn(config);
        const { machine, player } = session;
        const first = machine.cycles;
        for (const { cycles, input, edit } of plan) {
          player.advance({ cycles: machine.cycles + cycles });
          if (input) session.input(input);
          if (!edit) continue;
          session.edit(() => {
            [...edit, 0x7e, 0x80, 0x00].forEach((byte, offset) => machine.poke(0x3000 + offset, byte));
            machine.cpu.pc = 0x3000;
          });
        }
        player.advance({ cycles: machine.cycles + 100 });
        const before = digest(machine.save());

        const replay = replayOf(session, 'history');
        const whole = finish(replay.record(slice));
        const cycles = machine.cycles - first;
        expect(digest(replay.machine.save())).toBe(before);
        expect(digest(machine.save())).toBe(before);
        expect(sum(whole.routines.map(({ self }) => self))).toBe(cycles);
        const roots = whole.routines.filter(({ kind, vector }) => kind !== 'called' || vector);
        expect(sum(roots.map(({ total }) => total))).toBe(cycles);
        const file = JSON.parse(exportCpuProfile(whole));
        expect([sum(file.timeDeltas), file.endTime]).toEqual([cycles, cycles]);

        const middle = first + 1 + (cut % (cycles - 50));
        const parts = [
          { unit: 'cycles', from: 0, to: middle },
          { unit: 'cycles', from: middle, to: machine.cycles },
        ].map((range) => finish(replayOf(session, range).record()));
        for (const figure of ['runs', 'cycles', 'idle']) {
          const left = new Float64Array(0x10000);
          for (const site of whole.sites) left[site.address] += site[figure];
          for (const site of parts.flatMap(({ sites }) => sites)) left[site.address] -= site[figure];
          expect(left.findIndex(Boolean)).toBe(-1);
        }
      },
    ),
    { seed: 6809, numRuns: 15 },
  );
});

test('a replay is not upset by a session that starts a new future and forgets its past', () => {
  const [config] = fc.sample(randomMachine, { seed: 1, numRuns: 1 });
  const session = debuggerOn(config, { frames: 24, bytes: 2 ** 30 });
  session.player.advance({ frames: 10 });
  session.input({ kind: 'reset', cold: true });
  session.player.advance({ frames: 20 });
  const end = digest(session.machine.save());
  const replay = replayOf(session, 'history');
  const slices = replay.record();
  slices.next();
  session.goTo({ frames: 5 });
  session.input({ kind: 'type', text: 'x' });
  session.player.advance({ frames: 80 });
  finish(slices);
  expect(digest(replay.machine.save())).toBe(end);
});

test('a call is its caller’s and the return its own, and the worst case is the longest call', () => {
  const { routine, line, cycles } = profiled(`
start   ldb #2
        bsr delay ; short
        ldb #10
        bsr delay
        rts
delay   decb
        bne delay
        rts`);
  expect(routine('delay')).toMatchObject({ calls: 2, self: 70, total: 70, worst: 55 });
  expect(routine('(top level)')).toMatchObject({ self: 23, total: 93 });
  expect(cycles).toBe(93);
  expect(line('bne')).toMatchObject({ runs: 12, cycles: 36 });
  expect(line('short')).toMatchObject({ runs: 1, cycles: 7, inCalls: 15 });
});

test('recursion is counted once', () => {
  const { routine } = profiled(`
start   ldb #3
        bsr ping
        rts
ping    decb
        beq done
        bsr pong
done    rts
pong    bsr ping
        rts`);
  expect(routine('ping')).toMatchObject({ calls: 3, self: 44, total: 68, worst: 68 });
  expect(routine('pong')).toMatchObject({ calls: 2, self: 24, total: 51, worst: 51 });
});

test('a routine ends when it drops its return address, but not when it reads data through it', () => {
  const { routine } = profiled(`
start   bsr inline
        fcb 1
        bsr escape
back    mul
        rts
inline  puls x
        lda ,x+
        jmp ,x
escape  leas 2,s
        bra back`);
  expect(routine('inline')).toMatchObject({ calls: 1, total: 16, worst: 16 });
  expect(routine('escape')).toMatchObject({ calls: 1, total: 8, worst: 8 });
});

test('a macro is credited on its own lines and at each use', () => {
  const { line } = profiled(`
twice   macro
        mul
        nop
        endm
start   ldx #3
again   twice ; looped
        leax -1,x
        bne again
        twice ; once
        rts`);
  expect(line('mul')).toMatchObject({ runs: 4, cycles: 44 });
  expect(line('looped')).toMatchObject({ runs: 3, cycles: 39 });
  expect(line('once')).toMatchObject({ runs: 1, cycles: 13 });
});

const withHandler = (body) => `
start   ldx #tick
        stx $010D
        andcc #$EF
loop    bsr work
        bra loop
work    ${body}
        rts
tick    lda $FF02
        rti`;

test('an interrupt is not charged to what it interrupted', () => {
  const { routine, line, idle } = profiled(withHandler('mul'), { stretch: 'frame' });
  // The entry, the jump in its slot, LDA and RTI.
  expect(routine('tick (IRQ)')).toMatchObject({ calls: 1, total: 19 + 4 + 5 + 15 });
  expect(routine('work').worst).toBe(16);
  expect(line('mul').cycles).toBe(11 * line('mul').runs);
  expect(idle).toBe(0);
});

test.each([
  ['sync', 2, 19],
  ['cwai #$EF', 16, 4],
])('waiting in %s is idle', (wait, own, entry) => {
  const stretch = { unit: 'frames', from: 1, to: 4 };
  const { routine, line, idle, cycles } = profiled(withHandler(wait), { stretch });
  expect(cycles).toBe(3 * 17_784);
  expect(routine('work')).toMatchObject({ calls: 3, total: 3 * (own + 5), worst: own + 5 });
  expect(routine('tick (IRQ)').worst).toBe(entry + 24);
  expect(idle).toBe(cycles - 3 * (own + 5 + 10 + entry + 24));
  expect(line(wait)).toMatchObject({ runs: 3, cycles: 3 * own, idle });
});

const withFastHandler = (body) => `
start   lda #$7E
        sta $010F
        ldx #fast
        stx $0110
        lda #$35
        sta $FF23
        lda $FF22
        andcc #$BF
loop    bsr work
        bra loop
work    ${body}
        rts
fast    bsr ack
        rti
ack     lda $FF22
        rts`;

// CWAI has stacked every register, so there RTI pulls them all.
test.each([
  ['mul', 11, 10, 6],
  ['sync', 2, 10, 6],
  ['cwai #$BF', 16, 4, 15],
])('a FIRQ during %s has its own entry, return and calls', (body, own, entry, rti) => {
  const { routine, line, interrupts } = profiled(withFastHandler(body), { frames: 4, cart: true });
  // The jump in its slot, and BSR.
  const self = entry + 4 + 7 + rti;
  expect(interrupts).toMatchObject([
    { name: 'fast (FIRQ)', calls: 3, self: 3 * self, total: 3 * (self + 10), worst: self + 10 },
    { name: 'ack', calls: 3, total: 30 },
  ]);
  expect(line('rti')).toMatchObject({ runs: 3, cycles: 3 * rti });
  expect(routine('work').worst).toBe(own + 5);
});

test('a FIRQ is not charged to the IRQ handler that it interrupts', () => {
  // The handler takes nearly a frame, so every pulse comes within it.
  const source = `${withFastHandler('bra unmask')}
unmask  ldx #tick
        stx $010D
        andcc #$EF
        bra *
tick    lda $FF02
        ldx #2200
delay   leax -1,x
        bne delay
        rti`;
  const { routine } = profiled(source, { frames: 4, cart: true });
  expect(routine('fast (FIRQ)')).toMatchObject({ calls: 3, worst: 37 });
  expect(routine('tick (IRQ)').worst).toBe(19 + 4 + 5 + 3 + 2200 * 8 + 15);
});

test.each([
  ['swi', '$0106', 19],
  ['swi2', '$0103', 20],
  ['swi3', '$0100', 20],
])('%s is a call, whose stacking is the caller’s', (swi, slot, own) => {
  const { routine, line, interrupts, cycles } = profiled(`
start   lda #$7E
        sta ${slot}
        ldx #serve
        stx ${slot}+1
        ${swi} ; first
        ${swi}
        rts
serve   mul
        rti`);
  const served = 4 + 11 + 15;
  const name = `serve (${swi.toUpperCase()})`;
  expect(routine(name)).toMatchObject({ calls: 2, self: 2 * served, total: 2 * served, worst: served });
  expect(line('first')).toMatchObject({ runs: 1, cycles: own, inCalls: served });
  expect(routine('(top level)')).toMatchObject({ self: 16 + 2 * own + 5, total: cycles });
  expect(interrupts).toEqual([]);
});
