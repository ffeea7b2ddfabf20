import { hex16 } from '../../base/hex';
import type { Mc6821 } from '../../chips/mc6821/mc6821';
import { Control, type PiaPort } from '../../chips/mc6821/port';
import {
  bitNumbers,
  type ChipView,
  contents,
  field,
  fieldAt,
  type FieldView,
  labelledBits,
  LONGEST_LABEL,
  type NamedBit,
  type RegisterView,
} from '../../chips/register-view';
import { bitList } from './bit-list';
import type { PiaLabels, PortLabels } from './pia-labels';

export interface PiaPlace {
  /** The first of its four addresses, and of each mirror of them. */
  bases: readonly number[];
  /** Brings its interrupt flags up to the present. */
  catchUp: () => void;
}

export function piaView(pia: Mc6821, labels: PiaLabels, { bases, catchUp }: PiaPlace): ChipView {
  const portViews = (port: PiaPort, portLabels: PortLabels, offset: number): RegisterView[] => {
    const addresses = bases.map((base) => base + offset);
    const dataSelected = (): boolean => (port.control & Control.DataSelected) !== 0;
    const read = (): number => {
      catchUp();
      return port.control;
    };
    return [
      { ...dataView(port, portLabels), ports: { addresses, selected: dataSelected } },
      { ...directionView(port), ports: { addresses, selected: () => !dataSelected() } },
      {
        ...controlView(port, read, portLabels, labels.interrupt),
        ports: { addresses: addresses.map((address) => address + 1) },
      },
    ];
  };
  const sources = [pia.a.irq && labels.a.c1, pia.b.irq && labels.b.c1].filter(Boolean);
  const brief = sources.length ? `${labels.interrupt} from ${sources.join(' and ')}` : labels.purpose;
  return {
    name: labels.name,
    kind: 'pia',
    summary: `${hex16(labels.address)} ${brief}`,
    brief,
    registers: [...portViews(pia.a, labels.a, 0), ...portViews(pia.b, labels.b, 2)],
  };
}

function isOutput(port: PiaPort, line: number): boolean {
  return ((port.direction >> line) & 1) === 1;
}

/** Why a line cannot be flipped, if it cannot. */
export function whyLineIsFixed(port: PiaPort, line: number): string | undefined {
  return isOutput(port, line) ? undefined : `DDR${port.side} makes it an input`;
}

function dataView(port: PiaPort, labels: PortLabels): RegisterView {
  const data = {
    ...contents(
      () => port.peekData(),
      (value) => port.setOutput(value),
    ),
    stored: port.output,
  };
  const pins = labels.pins.map(({ low, bits, name, meanings }): FieldView => {
    const numbers = bits === 1 ? low : `${low}-${low + bits - 1}`;
    const view = field(data, `P${port.side}${numbers} ${name}`, low, bits, meanings);
    return (port.direction >> low) & ((1 << bits) - 1) ? view : { ...view, write: undefined };
  });
  const namedBits = bitNumbers(8).map((bit, index): NamedBit => {
    const [line, signal] = [`P${port.side}${bit}`, labels.signals[index]];
    const level = (data.value >> bit) & 1 ? 'high' : 'low';
    const pin = fieldAt(pins, bit);
    return {
      bit,
      label: signal.length <= LONGEST_LABEL ? signal : line,
      name: `${line} ${signal}`,
      symbol: line,
      meaning: `${isOutput(port, bit) ? 'output' : 'input'}, ${level}${pin ? `; ${describePin(pin)}` : ''}`,
      fixed: whyLineIsFixed(port, bit),
    };
  });
  return {
    name: `P${port.side} data`,
    alias: port.side,
    bits: 8,
    ...data,
    meaning: labels.describe(data.value),
    fields: pins,
    namedBits,
  };
}

/** "printer: ready", without the lines' numbers. */
function describePin({ name, meaning }: FieldView): string {
  const role = name.slice(name.indexOf(' ') + 1);
  return meaning.startsWith(role) ? meaning : `${role}: ${meaning}`;
}

function directionView(port: PiaPort): RegisterView {
  const namedBits = bitNumbers(8).map((bit): NamedBit => {
    const name = `DDR${port.side}${bit}`;
    const label = isOutput(port, bit) ? 'out' : 'in';
    return { bit, label, name, symbol: name, meaning: `P${port.side}${bit} is an ${label}put` };
  });
  return {
    name: `DDR${port.side} direction`,
    bits: 8,
    ...contents(
      () => port.direction,
      (value) => port.setDirection(value),
    ),
    meaning: describeDirection(port.direction),
    namedBits,
  };
}

function describeDirection(direction: number): string {
  if (direction === 0) return 'all inputs';
  return direction === 0xff ? 'all outputs' : `outputs: ${bitList(direction)}`;
}

function controlView(port: PiaPort, read: () => number, labels: PortLabels, interrupt: string): RegisterView {
  const { side, control } = port;
  const register = { value: control, read, write: (value: number) => port.writeControl(value) };
  const flags = { value: control, read };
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
  const fields = [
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
  ];
  // Bits 4 and 3 change their jobs with bit 5, and bit 3 again with bit 4.
  const c2Labels = !output ? 'ED2 IE2' : manual ? 'MAN C2' : 'MAN PLS';
  const namedBits = labelledBits(fields, `IF1 IF2 OUT ${c2Labels} DAT ED1 IE1`).map((bit): NamedBit => {
    const symbol = `CR${side}${bit.bit}`;
    const fixed = bit.fixed && `only an edge sets it, and only a read of P${side} clears it`;
    const name = bit.label === 'IE2' ? `${symbol} ${c2} enable` : bit.name.replace(/^b\d/, symbol);
    return { ...bit, name, symbol, fixed };
  });
  return {
    name: `CR${side} control`,
    bits: 8,
    ...register,
    meaning: summary.filter(Boolean).join(', '),
    fields,
    namedBits,
  };
}
