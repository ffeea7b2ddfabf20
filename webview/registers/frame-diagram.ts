import { html, svg, type TemplateResult } from 'lit/html.js';
import type { FrameAxis, FrameShape } from '../../src/protocol/register-messages';
import { syncSpans } from './sync-spans';

/** The frame that R0–R9 make, from the corner at which the counters start. */
export function frameDiagram(shape: FrameShape): TemplateResult {
  const { across, down } = shape;
  const [width, height] = [across.total, down.total];
  return html`<svg
    class="frame-diagram"
    viewBox="0 0 ${width} ${height}"
    preserveAspectRatio="none"
    role="img"
    aria-label="The frame"
    aria-description="${describeFrame(shape)}"
  >
    <rect class="blanking" width="${width}" height="${height}" />
    <rect class="displayed" width="${across.displayed}" height="${down.displayed}" />
    ${syncSpans(across).map(([x, length]) => svg`<rect class="sync" x=${x} width=${length} height=${height} />`)}
    ${syncSpans(down).map(([y, length]) => svg`<rect class="sync" y=${y} width=${width} height=${length} />`)}
    <path class="beam-line" d="M0 ${down.beam + 0.5}h${width}" />
    <path class="beam" d="M${across.beam + 0.5} ${down.beam + 0.5}h0" />
  </svg>`;
}

export function frameKey({ across, down }: FrameShape): TemplateResult {
  const blanked = ({ total, displayed }: FrameAxis): number => total - displayed;
  const entry = (part: string, name: string, characters: string | number, lines: string | number): unknown =>
    html`<tr>
      <th scope="row" class="${part}">${name}</th>
      <td>${characters}</td>
      <td>${lines}</td>
    </tr>`;
  return html`<table class="frame-key">
    <tr>
      <td></td>
      <th scope="col">across</th>
      <th scope="col">down</th>
    </tr>
    ${entry('displayed', 'Displayed', across.displayed, down.displayed)}
    ${entry('blanking', 'Blanking', blanked(across), blanked(down))}
    ${entry('sync', 'Sync', describeSync(across), describeSync(down))}
    ${entry('beam', 'Beam', `at ${across.beam}`, `at ${down.beam}`)}
  </table>`;
}

function describeSync({ sync }: FrameAxis): string {
  return sync ? `${sync.length} at ${sync.start}` : 'none';
}

function describeFrame({ across, down }: FrameShape): string {
  const side = (axis: FrameAxis, unit: string): string =>
    `${axis.displayed} of ${axis.total} ${unit} displayed, sync ${describeSync(axis)}, beam at ${axis.beam}`;
  return `The frame that R0–R9 make\n${side(across, 'characters')}\n${side(down, 'lines')}`;
}
