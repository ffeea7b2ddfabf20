import { expect, test } from 'vitest';
import { chipNodes } from '../../src/extension/chips/chip-nodes';
import { updateNodes } from '../../src/extension/chips/update-nodes';

const row = (name, value, more?) => ({
  name,
  value,
  meaning: '',
  warning: false,
  editable: true,
  fields: [],
  ...more,
});
const crtc = (...registers) => chipNodes({ chips: [{ name: 'CRTC', summary: '', registers }], boards: [] });

test('only the rows that differ are refreshed, and all stay the same objects', () => {
  const nodes = crtc(row('R0', '$61'), row('Counters', '$00'));
  const [, counters] = nodes[0].children;
  const fresh = crtc(row('R0', '$61'), row('Counters', '$01'));
  expect(updateNodes(nodes, fresh)).toEqual([counters]);
  expect(nodes).toEqual(fresh);
  expect(updateNodes(nodes, fresh)).toEqual([]);
});

test('a mark of change goes, and other rows replace the old', () => {
  const nodes = crtc(row('R0', '$61', { previous: '$00' }));
  for (const fresh of [crtc(row('R0', '$61')), crtc(row('R1', '$50'))]) {
    expect(updateNodes(nodes, fresh)).toEqual(nodes);
    expect(nodes).toEqual(fresh);
  }
  expect(updateNodes(nodes, [])).toBeUndefined();
});
