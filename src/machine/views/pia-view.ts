import { hex16 } from '../../base/hex';
import type { Mc6821 } from '../../chips/mc6821/mc6821';
import { Control, type PiaPort } from '../../chips/mc6821/port';
import { type ChipView, field, type RegisterView } from '../../chips/register-view';
import { bitList } from './bit-list';
import type { PiaLabels, PortLabels } from './pia-labels';

export function piaView(pia: Mc6821, labels: PiaLabels): ChipView {
  const sources = [pia.a.irq && labels.a.c1, pia.b.irq && labels.b.c1].filter(Boolean);
  return {
    name: labels.name,
    summary: `${hex16(labels.address)} ${sources.length ? `${labels.interrupt} from ${sources.join(' and ')}` : labels.purpose}`,
    registers: [
      ...portViews(pia.a, labels.a, labels.interrupt, labels.address),
      ...portViews(pia.b, labels.b, labels.interrupt, labels.address + 2),
    ],
  };
}

function portViews(port: PiaPort, labels: PortLabels, interrupt: string, address: number): RegisterView[] {
  const data = { value: port.peekData(), write: (value: number) => port.setOutput(value) };
  const pins = labels.pins.map(({ low, bits, name, meanings }) => {
    const numbers = bits === 1 ? low : `${low}-${low + bits - 1}`;
    const view = field(data, `P${port.side}${numbers} ${name}`, low, bits, meanings);
    // An edit keeps the other bits of the output register, which need not be what the pins read.
    const { write } = field({ ...data, value: port.output }, name, low, bits, meanings);
    return { ...view, write: (port.direction >> low) & ((1 << bits) - 1) ? write : undefined };
  });
  return [
    {
      name: `P${port.side} data`,
      bits: 8,
      ...data,
      ports: [address],
      meaning: labels.describe(data.value),
      fields: pins,
    },
    {
      name: `DDR${port.side} direction`,
      bits: 8,
      value: port.direction,
      meaning: describeDirection(port.direction),
      write: (value) => port.setDirection(value),
    },
    { ...controlView(port, labels, interrupt), ports: [address + 1] },
  ];
}

function describeDirection(direction: number): string {
  if (direction === 0) return 'all inputs';
  return direction === 0xff ? 'all outputs' : `outputs: ${bitList(direction)}`;
}

function controlView(port: PiaPort, labels: PortLabels, interrupt: string): RegisterView {
  const { side, control } = port;
  const register = { value: control, write: (value: number) => port.writeControl(value) };
  const flags = { value: control };
  const [c1, c2] = [`C${side}1`, `C${side}2`];
  const output = (control & Control.C2Output) !== 0;
  const manual = (control & Control.C2Manual) !== 0;
  const strobeCause = side === 'A' ? 'a read' : 'a write';

  const summary = [
    `${labels.c1} ${interrupt} ${control & Control.C1Interrupts ? 'on' : 'off'}`,
    control & Control.Irq1 && 'flag set',
    output && manual && labels.c2[port.c2 ? 1 : 0],
    !(control & Control.DataSelected) && 'direction selected',
  ];
  const bit3 = manual ? labels.c2 : [`low until ${c1}`, 'low for one cycle'];
  return {
    name: `CR${side} control`,
    bits: 8,
    ...register,
    meaning: summary.filter(Boolean).join(', '),
    fields: [
      field(register, `b0 ${c1} enable`, 0, 1, [
        `no ${interrupt} from ${labels.c1}`,
        `${interrupt} from ${labels.c1}`,
      ]),
      field(register, `b1 ${c1} edge`, 1, 1, ['falling', 'rising']),
      field(register, 'b2 access', 2, 1, ['direction register', 'data register']),
      field(
        register,
        `b3 ${c2} level`,
        3,
        1,
        output ? bit3 : [`no ${interrupt} from ${c2}`, `${interrupt} from ${c2}`],
      ),
      field(
        register,
        `b4 ${c2} mode`,
        4,
        1,
        output ? [`strobed by ${strobeCause}`, 'follows b3'] : ['falling edge', 'rising edge'],
      ),
      field(register, `b5 ${c2} direction`, 5, 1, ['input', 'output']),
      field(flags, `b6 IRQ${side}2`, 6, 1, ['clear', `${c2} edge seen`]),
      field(flags, `b7 IRQ${side}1`, 7, 1, ['clear', `${labels.c1} edge seen; reading the data clears it`]),
    ],
  };
}
