import { expect, test } from 'vitest';
import { chipNodes } from '../../src/extension/chips/chip-nodes';

const row = (name, more) => ({
  name,
  value: '$1',
  meaning: '',
  warning: false,
  editable: true,
  fields: [],
  ...more,
});
const chip = (name, ...registers) => ({ name, summary: '', registers });

test('a change marks the rows above it, so that it shows while they are folded', () => {
  const control = row('CRA', { fields: [row('IRQA1', { previous: '$0' })] });
  const [pia] = chipNodes({ chips: [chip('PIA 0', row('PRA'), control)], boards: [] });
  expect([pia, ...pia.children].map((node) => node.changed)).toEqual([true, false, true]);
  expect(pia.children[1].children[0].path).toEqual(['PIA 0', 'CRA', 'IRQA1']);
});

test('a board is offered only while there is no CRTC', () => {
  const offers = (...chips) =>
    chipNodes({ chips, boards: [] })
      .at(-1)
      .children.map((node) => node.kind);
  expect(offers(chip('SAM', row('V')))).toEqual(['offer']);
  expect(offers(chip('SAM', row('V')), chip('CRTC (dtda)', row('R0')))).toEqual(['register']);
});
