import { expect, test } from 'vitest';
import { profileRows } from '../../src/extension/profile/profile-rows';

test('the routine with the most cycles of its own leads, in an interrupt or not', () => {
  const rows = profileRows({
    cycles: 10_000,
    idle: 4000,
    routines: [
      { name: '(top level)', calls: 0, self: 50, total: 4000 },
      { name: 'draw', calls: 2, self: 3950, total: 3950, worst: 2000, source: { name: 'a.asm' }, line: 7 },
    ],
    interrupts: [{ name: 'tick (IRQ)', calls: 1, self: 2000, total: 2000 }],
  });
  expect(rows.map(({ label, description = '' }) => `${label} ${description}`.trim())).toEqual([
    '39.5% draw 3,950',
    '20.0% tick (IRQ) 2,000',
    '0.5% (top level) 50',
    '40.0% idle 4,000',
    '10,000 cycles in all',
  ]);
  expect(rows.slice(0, 2).map(({ children }) => children.map(({ label }) => label))).toEqual([
    ['self 3,950 cycles', 'total 3,950 (39.5%)', '2 calls', 'worst 2,000', 'a.asm:7'],
    ['self 2,000 cycles', 'total 2,000 (20.0%)', '1 call', 'in an interrupt'],
  ]);
});
