import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Flag } from '../../../src/chips/mc6809/flags';
import { Activity } from '../../../src/chips/mc6809/mc6809';
import { ORIGIN, rig, STACK } from './rig';

const { C, V, Z, N, H } = Flag;

describe('results', () => {
  it.each([
    ['ADDA overflows', '8b 01', { a: 0x7f }, { a: 0x80, cc: H | N | V }],
    ['ADCB carries', 'c9 00', { b: 0xff, cc: C }, { b: 0, cc: H | Z | C }],
    ['SUBA borrows', '80 01', {}, { a: 0xff, cc: N | C }],
    ['SBCA overflows', '82 00', { a: 0x80, cc: C }, { a: 0x7f, cc: V }],
    ['ADDD carries', 'c3 8000', { d: 0x8000 }, { d: 0, cc: Z | V | C }],
    ['NEGA of $80', '40', { a: 0x80 }, { a: 0x80, cc: N | V | C }],
    ['ROLB', '59', { b: 0x80, cc: C }, { b: 1, cc: V | C }],
    ['ASRA', '47', { a: 0x81 }, { a: 0xc0, cc: N | C }],
    ['DAA', '19', { a: 0x9a }, { a: 0, cc: Z | C }],
    ['MUL', '3d', { a: 0x10, b: 0x18 }, { d: 0x180, cc: C }],
    ['SEX', '1d', { b: 0x80 }, { d: 0xff80, cc: N }],
    ['ABX is unsigned', '3a', { x: 0xff80, b: 0x81 }, { x: 1 }],
    ['LEAX ,X+ leaves X', '30 80', { x: 5 }, { x: 5 }],
    ['LEAY -16,X', '31 10', { x: 16 }, { y: 0, cc: Z }],
    ['CMPX ,X++ sees the new X', 'ac 81', { x: 0 }, { x: 2, cc: 0 }],
    ['EXG A,X', '1e 81', { a: 0x12, x: 0x3456 }, { a: 0x56, x: 0xff12 }],
    ['TFR DP,X', '1f b1', { dp: 0x12 }, { x: 0xff12 }],
    ['TFR CC,Y', '1f a2', { cc: 0x05 }, { y: 0xff05 }],
    ['$42 with C set is COM', '42', { a: 1, cc: C }, { a: 0xfe }],
    ['$42 with C clear is NEG', '42', { a: 1 }, { a: 0xff }],
    ['$4E keeps C', '4e', { a: 1, cc: C }, { a: 0, cc: Z | C }],
  ])('%s', (_, code, before, after) => {
    const { cpu, step } = rig(code, before);
    step();
    expect({ ...cpu.save(), d: cpu.d }).toMatchObject(after);
  });

  it('branches on a comparison as arithmetic would', () => {
    const byte = fc.integer({ min: 0, max: 255 });
    const property = fc.property(byte, byte, (a, m) => {
      const [sa, sm] = Int8Array.of(a, m);
      const outcomes = { 22: a > m, 23: a <= m, 24: a >= m, 25: a < m, 26: a !== m, 27: a === m };
      const signed = { '2c': sa >= sm, '2d': sa < sm, '2e': sa > sm, '2f': sa <= sm };
      for (const [opcode, taken] of Object.entries({ ...outcomes, ...signed })) {
        const { cpu, memory, step } = rig(`81 00 ${opcode} 10`, { a });
        memory[ORIGIN + 1] = m;
        step();
        step();
        expect(cpu.pc).toBe(ORIGIN + (taken ? 0x14 : 4));
      }
    });
    fc.assert(property, { seed: 6809, numRuns: 50 });
  });

  it('keeps every register in range, whatever it runs', () => {
    const property = fc.property(fc.uint8Array({ minLength: 64, maxLength: 64 }), (bytes) => {
      const { cpu, memory, step } = rig('');
      for (let at = 0; at < memory.length; at += bytes.length) memory.set(bytes, at);
      for (let i = 0; i < 50; i++) {
        step();
        expect((cpu.a | cpu.b | cpu.dp | cpu.cc) >> 8).toBe(0);
        expect((cpu.x | cpu.y | cpu.u | cpu.s | cpu.pc) >> 16).toBe(0);
      }
    });
    fc.assert(property, { seed: 6809 });
  });
});

describe('bus cycles', () => {
  it.each([
    ['LDA direct', '96 20', '1000 1001 - 0020'],
    ['CLR reads first', '7f 2000', '1000 1001 1002 - 2000 1003 2000=00'],
    ['STD ,--X', 'ed 83', '1000 1001 1002 - - - FFFE=00 FFFF=00'],
    ['LDA [n16]', 'a6 9f fffe', '1000 1001 1002 1003 - FFFE FFFF - EFFE'],
    ['JSR', 'bd 2000', '1000 1001 1002 - 1003 - 7FFF=03 7FFE=10'],
    ['PULS A', '35 02', '1000 1001 - - 8000 8001'],
    ['LBEQ not taken', '10 27 0010', '1000 1001 1002 1003 -'],
    ['LBNE taken', '10 26 0010', '1000 1001 1002 1003 - -'],
    ['STX immediate', '8f 1234', '1000 1001 1002=00'],
  ])('%s', (_, code, cycles) => {
    expect(rig(code).step().join(' ')).toBe(cycles);
  });
});

describe('prefixes', () => {
  it.each(['10', '11'])('$%s only delays an opcode to which it gives no meaning', (prefix) => {
    const { cpu, step } = rig(`${prefix} cc 1234`);
    expect(step()).toHaveLength(4);
    expect(cpu.d).toBe(0x1234);
  });

  it('obeys the first of several', () => {
    const { cpu, step } = rig('10 11 11 8e 1234');
    expect(step()).toHaveLength(6);
    expect(cpu).toMatchObject({ x: 0, y: 0x1234 });
  });

  it('does not hang on a memory full of them', () => {
    const { cpu, memory, step } = rig('');
    memory.fill(0x10);
    step();
    expect(cpu.activity).toBe(Activity.Halted);
  });
});

describe('the flow observer', () => {
  function eventsOf(code) {
    const { cpu, step } = rig(code);
    const events = [];
    const note =
      (name) =>
      (...args) =>
        events.push([name, ...args, cpu.pc, cpu.s]);
    cpu.observer = { called: note('called'), interrupted: note('interrupted'), jumped: note('jumped') };
    step();
    return events;
  }

  it.each([
    ['BSR', '8d 10', [['called', 0x1000, 0x1002, 0x1012, STACK - 2]]],
    ['LBSR', '17 0010', [['called', 0x1000, 0x1003, 0x1013, STACK - 2]]],
    ['SWI2', '10 3f', [['interrupted', 0xfff4, 0x1000, 0x1002, 0xeff4, STACK - 12]]],
    ['JMP', '7e 2000', [['jumped', false, 0x2000, STACK]]],
    ['RTS', '39', [['jumped', true, 0, STACK + 2]]],
    ['RTI', '3b', [['jumped', true, 0, STACK + 3]]],
    ['PULS A,PC', '35 82', [['jumped', true, 0, STACK + 3]]],
    ['TFR X,PC', '1f 15', [['jumped', false, 0, STACK]]],
    ['EXG PC,X', '1e 51', [['jumped', false, 0, STACK]]],
    ['PULS A', '35 02', []],
    ['BRA', '20 10', []],
  ])('%s', (_, code, events) => {
    expect(eventsOf(code)).toEqual(events);
  });
});
