import { hex16 } from '../../base/hex';
import { GRAPHICS_MODE_NAMES, Pin } from '../../chips/mc6847/modes';
import { ACTIVE_AREA } from '../../chips/mc6847/timing';
import { type ChipView, field } from '../../chips/register-view';
import type { Machine } from '../machine';
import { type VideoMode, videoMode } from '../video/video-mode';

export function vdgView(machine: Machine): ChipView {
  const { sam, video, pia1 } = machine.mainboard;
  const { pins } = video.vdg;
  const mode = videoMode(sam, pins);
  const port = { value: pins << 3, write: (value: number) => pia1.b.setOutput(value | (pia1.b.output & 7)) };
  const [first] = mode.lineAddresses;
  const geometry = `${mode.columns}×${mode.rows}${mode.graphics ? `, ${mode.colours} colours` : ''}`;
  const modeClass = mode.graphics ? `, class ${sam.field('V')} ${mode.wide ? 'wide' : 'narrow'}` : '';
  const { line, cycle } = machine.beam;
  const y = line - video.firstActiveLine;
  return {
    name: 'VDG',
    summary: `${mode.name}, ${geometry}`,
    registers: [
      { name: 'Mode', bits: 8, ...port, meaning: `${mode.name}, ${geometry}${modeClass}` },
      field(port, 'A/G', 7, 1, ['text and semigraphics', 'graphics']),
      field(port, 'GM', 4, 3, (gm) =>
        mode.graphics ? GRAPHICS_MODE_NAMES[gm] : `semigraphics ${gm & 1 ? 6 : 4}`,
      ),
      field(port, 'CSS', 3, 1, colourSets(mode, pins)),
      {
        name: 'Memory',
        bits: 16,
        value: first,
        meaning: `to ${hex16(mode.lastAddress)}, ${mode.bytesPerLine} bytes a line`,
      },
      {
        name: 'Beam',
        bits: 9,
        value: line,
        meaning: `line ${line}, cycle ${cycle}: ${y >= 0 && y < ACTIVE_AREA.height ? `picture row ${y}` : 'outside the picture'}`,
        live: true,
      },
    ],
  };
}

function colourSets(mode: VideoMode, pins: number): string[] {
  if (!(pins & Pin.Graphics)) return ['green text', 'orange text'];
  if (mode.colours === 2) return ['green on dark green', 'buff on black'];
  return ['green, yellow, blue, red', 'buff, cyan, magenta, orange'];
}
