/** What follows from a CRTC's registers on its board: the picture's size, its rates, and whether it locks. */
import { counted } from '../../base/counted';
import type { Mc6845 } from '../../chips/mc6845/mc6845';
import { Register } from '../../chips/mc6845/registers';
import {
  columnsShown,
  linesPerField,
  reachesHsync,
  reachesVsync,
  rowsShown,
} from '../../chips/mc6845/timing';
import type { RegisterView } from '../../chips/register-view';
import { lineRateOf, type VideoCircuit } from './video-circuit';

/** How far the hold controls of a monitor of the time might pull it: generous figures, not measured ones. */
const LINE_RATE_TOLERANCE = 0.07;
const SLOWEST_FRAME_RATE = 45;
const FASTEST_FRAME_RATE = 65;

const kilohertz = (rate: number): string => `${(rate / 1000).toFixed(2)} kHz`;
const hertz = (rate: number): string => `${rate.toFixed(2)} Hz`;

export function describeTiming(
  crtc: Mc6845,
  circuit: VideoCircuit,
): { summary: string; rows: RegisterView[] } {
  const { dotClock, dotsPerCharacter, pixelsPerCharacter = dotsPerCharacter } = circuit;
  const [columns, shown] = [columnsShown(crtc), rowsShown(crtc)];
  const dots = (crtc.registers[Register.HorizontalTotal] + 1) * dotsPerCharacter;
  const lines = linesPerField(crtc);
  const lineRate = dotClock / dots;
  const frameRate = lineRate / lines;
  const size = `${columns * pixelsPerCharacter}×${shown * crtc.linesPerRow}`;
  const rows: RegisterView[] = [
    {
      name: 'Resolution',
      value: columns * shown,
      bits: 16,
      meaning: `${size}: ${columns}×${shown} characters of ${pixelsPerCharacter}×${crtc.linesPerRow}`,
    },
    rateView(
      'Line rate',
      dots,
      `${kilohertz(lineRate)}, ${dots} dots a line`,
      lineProblem(crtc, lineRate, circuit),
    ),
    rateView(
      'Frame rate',
      lines,
      `${hertz(frameRate)}, ${counted(lines, 'line')} a frame`,
      frameProblem(crtc, frameRate),
    ),
  ];
  if (columns * shown === 0) return { summary: 'nothing displayed', rows };
  const verdict = rows.some(({ warning }) => warning) ? 'no monitor would lock: ' : '';
  return { summary: `${verdict}${columns}×${shown}, ${kilohertz(lineRate)}, ${hertz(frameRate)}`, rows };
}

function rateView(name: string, period: number, meaning: string, problem: string | undefined): RegisterView {
  const view = { name, value: Math.floor(period), bits: 16, meaning };
  return problem
    ? { ...view, meaning: `${meaning}; no monitor would lock: ${problem}`, warning: true }
    : view;
}

function lineProblem(crtc: Mc6845, rate: number, { monitor }: VideoCircuit): string | undefined {
  const wanted = lineRateOf(monitor);
  if (!reachesHsync(crtc)) return 'there is no HSYNC (R2)';
  return Math.abs(rate / wanted - 1) > LINE_RATE_TOLERANCE
    ? `it needs about ${kilohertz(wanted)} (R0)`
    : undefined;
}

function frameProblem(crtc: Mc6845, rate: number): string | undefined {
  if (!reachesVsync(crtc)) return 'there is no VSYNC (R7)';
  const inRange = rate >= SLOWEST_FRAME_RATE && rate <= FASTEST_FRAME_RATE;
  return inRange ? undefined : `it needs ${SLOWEST_FRAME_RATE} to ${FASTEST_FRAME_RATE} Hz (R4, R5, R9)`;
}
