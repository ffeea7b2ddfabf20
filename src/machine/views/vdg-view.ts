import { hex16 } from '../../base/hex';
import { coloursShown, GRAPHICS_MODE_NAMES, PALETTE, Pin } from '../../chips/mc6847/modes';
import { ACTIVE_AREA } from '../../chips/mc6847/timing';
import {
  type ChipView,
  contents,
  field,
  type FieldView,
  labelledBits,
  type NamedBit,
  type RegisterView,
} from '../../chips/register-view';
import type { Machine } from '../machine';
import { datasheetName, type VideoMode, videoMode } from '../video/video-mode';
import { VDG_PIN_NAMES } from './pia-labels';
import { PIA1_BASES } from './pia-mirrors';
import { whyLineIsFixed } from './pia-view';

/** It has no registers: its pins are lines of PIA1's port B, which the data and the direction both move. */
export function vdgView(machine: Machine): ChipView {
  const { sam, video, pia1 } = machine.mainboard;
  const { pins } = video.vdg;
  const mode = videoMode(sam, pins);
  const port = {
    ...contents(
      () => video.vdg.pins << 3,
      (value) => pia1.b.setOutput(value | (pia1.b.output & 7)),
    ),
    stored: pia1.b.output & ~7,
  };
  const ports = { addresses: PIA1_BASES.map((base) => base + 2) };
  const swatches = coloursShown(pins).map((colour) => PALETTE[colour]);
  const fields = [
    field(port, 'A/G', 7, 1, ['text and semigraphics', 'graphics']),
    field(port, 'GM', 4, 3, (gm) =>
      mode.graphics ? GRAPHICS_MODE_NAMES[gm] : gm & 1 ? 'semigraphics 6' : 'text and semigraphics 4',
    ),
    { ...field(port, 'CSS', 3, 1, colourSets(mode, pins)), swatches },
  ];
  const namedBits = labelledBits(fields, `${VDG_PIN_NAMES.join(' ')} - - -`).map((bit): NamedBit =>
    bit.label ? { ...bit, name: bit.label, symbol: bit.label, fixed: whyLineIsFixed(pia1.b, bit.bit) } : bit,
  );
  const pinsView = (view: FieldView): RegisterView => ({
    ...view,
    ports,
    namedBits: namedBits
      .map((bit) => ({ ...bit, bit: bit.bit - view.low }))
      .filter(({ bit }) => bit >= 0 && bit < view.bits),
  });
  const [first] = mode.lineAddresses;
  const summary = `${mode.name}, ${mode.columns}×${mode.rows}${mode.colours ? `, ${mode.colours} colours` : ''}`;
  const { line, cycle } = machine.beam;
  const y = line - video.firstActiveLine;
  return {
    name: 'VDG',
    kind: 'vdg',
    summary,
    brief: `${datasheetName(sam.field('V'), pins)}, ${mode.columns}×${mode.rows}`,
    swatches,
    registers: [
      {
        name: 'Mode',
        bits: 8,
        ...port,
        meaning: summary + describeClass(mode, sam.field('V')),
        swatches,
        ports,
        namedBits,
      },
      ...fields.map(pinsView),
      {
        name: 'Memory',
        bits: 16,
        value: first,
        read: () => sam.videoBase,
        meaning: describeMemory(mode),
      },
      {
        name: 'Beam',
        bits: 9,
        value: line,
        read: () => machine.beam.line,
        meaning: `line ${line}, cycle ${cycle}: ${y >= 0 && y < ACTIVE_AREA.height ? `picture row ${y}` : 'outside the picture'}`,
        live: true,
      },
    ],
  };
}

function describeClass({ graphics, wide }: VideoMode, v: number): string {
  if (graphics) return `, class ${v} ${wide ? 'wide' : 'narrow'}`;
  return v === 0 ? '' : `, SAM mode ${v}`;
}

function describeMemory({
  lineAddresses,
  lastAddress,
  bytesPerLine,
  increments,
  repeats,
}: VideoMode): string {
  const parts = [
    `to ${hex16(lastAddress)}${lastAddress < lineAddresses[0] ? ' by way of $FFFF' : ''}`,
    `${bytesPerLine} bytes a line`,
  ];
  if (increments.some((step) => step !== bytesPerLine)) parts.push(`rows ${increments.join(' then ')} apart`);
  if (repeats) parts.push('some shown twice');
  return parts.join(', ');
}

function colourSets(mode: VideoMode, pins: number): string[] {
  if (!mode.graphics)
    return pins & Pin.Gm0 ? ['blue, red', 'magenta, orange'] : ['green text', 'orange text'];
  if (mode.colours === 2) return ['green on dark green', 'buff on black'];
  return ['green, yellow, blue, red', 'buff, cyan, magenta, orange'];
}
