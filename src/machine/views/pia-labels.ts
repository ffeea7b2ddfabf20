/** What the PIAs' pins mean in each machine. */
import { GRAPHICS_MODE_NAMES, graphicsMode, Pin } from '../../chips/mc6847/modes';
import { bitNumbers } from '../../chips/register-view';
import type { Model } from '../models';
import { bitList } from './bit-list';

interface PinLabel {
  low: number;
  bits: number;
  name: string;
  meanings: readonly string[] | ((value: number) => string);
}

export interface PortLabels {
  describe(data: number): string;
  pins: PinLabel[];
  /** What each line carries, from line 7 down. */
  signals: readonly string[];
  /** What drives C1. */
  c1: string;
  /** What C2 does when low and when high. */
  c2: readonly [string, string];
}

export interface PiaLabels {
  name: string;
  address: number;
  purpose: string;
  interrupt: 'IRQ' | 'FIRQ';
  a: PortLabels;
  b: PortLabels;
}

function lowLines(noun: string, value: number, mask: number): string {
  const low = ~value & mask;
  if (low === 0) return `no key ${noun} low`;
  return low === mask ? `all key ${noun}s low` : `key ${noun} ${bitList(low)} low`;
}

const describeRows = (data: number): string => lowLines('row', data, 0x7f);
const describeColumns = (data: number): string => lowLines('column', data, 0xff);
const describeDac = (level: number): string => `DAC at ${level} of 63`;

export const PIA0_LABELS: PiaLabels = {
  name: 'PIA0',
  address: 0xff00,
  purpose: 'keyboard, joysticks, sync',
  interrupt: 'IRQ',
  a: {
    describe: describeRows,
    pins: [
      { low: 0, bits: 7, name: 'rows', meanings: describeRows },
      {
        low: 7,
        bits: 1,
        name: 'comparator',
        meanings: ['joystick below the DAC', 'joystick at or above the DAC'],
      },
    ],
    signals: ['comparator', ...bitNumbers(7).map((row) => `row ${row}`)],
    c1: 'HS',
    c2: ['X axis', 'Y axis'],
  },
  b: {
    describe: describeColumns,
    pins: [],
    signals: bitNumbers(8).map((column) => `column ${column}`),
    c1: 'FS',
    c2: ['right joystick', 'left joystick'],
  },
};

/** PB7 to PB3 of PIA1. */
export const VDG_PIN_NAMES = ['A/G', 'GM2', 'GM1', 'GM0', 'CSS'];

function describeVdgPins(data: number): string {
  const pins = data >> 3;
  const mode = pins & Pin.Graphics ? `graphics ${GRAPHICS_MODE_NAMES[graphicsMode(pins)]}` : 'text';
  return `${mode}, colour set ${pins & Pin.Css}`;
}

export function pia1Labels({ name, family }: Model): PiaLabels {
  const dragon = family === 'dragon';
  const level = ['low', 'high'];
  return {
    name: 'PIA1',
    address: 0xff20,
    purpose: 'VDG mode, sound, tape',
    interrupt: 'FIRQ',
    a: {
      describe: (data) => describeDac(data >> 2),
      pins: [
        { low: 0, bits: 1, name: 'tape in', meanings: level },
        { low: 1, bits: 1, name: dragon ? 'printer strobe' : 'serial out', meanings: level },
        { low: 2, bits: 6, name: 'DAC', meanings: describeDac },
      ],
      signals: [...bitNumbers(6).map((bit) => `DA${bit}`), dragon ? 'STB' : 'TXD', 'CAS'],
      c1: dragon ? 'printer' : 'carrier detect',
      c2: ['motor off', 'motor on'],
    },
    b: {
      describe: describeVdgPins,
      pins: [
        { low: 0, bits: 1, name: 'printer', meanings: ['ready', 'busy'] },
        { low: 1, bits: 1, name: 'one-bit sound', meanings: level },
        name === 'dragon64'
          ? { low: 2, bits: 1, name: 'ROM select', meanings: ['second ROM', 'first ROM'] }
          : { low: 2, bits: 1, name: 'RAM size', meanings: level },
        { low: 3, bits: 1, name: 'CSS', meanings: ['colour set 0', 'colour set 1'] },
        { low: 4, bits: 3, name: 'GM', meanings: GRAPHICS_MODE_NAMES },
        { low: 7, bits: 1, name: 'A/G', meanings: ['text', 'graphics'] },
      ],
      signals: [...VDG_PIN_NAMES, name === 'dragon64' ? 'ROM' : 'RAM', 'SND', dragon ? 'BSY' : 'RXD'],
      c1: 'cartridge',
      c2: ['sound off', 'sound on'],
    },
  };
}
