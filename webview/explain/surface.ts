import type { Point, Rectangle } from '../../src/chips/picture';
import type { BandBody, MarkBody } from '../../src/protocol/picture-messages';
import type { Monitor } from '../picture/monitor';
import type { BeamTool } from './beam-tool';
import { Overlay } from './overlay';

/** What is under the pointer: a band, else a mark, else a pixel. */
export interface Target {
  band?: BandBody;
  mark?: MarkBody;
  pixel: Point;
}

/** A monitor with the beam, the bands and the marks drawn over it. */
export class Surface {
  private readonly overlay = new Overlay();

  /** `stripOf` places the bands, given what is on show and the scan. */
  constructor(
    readonly monitor: Monitor,
    private readonly tool: Pick<BeamTool, 'bands' | 'marks'>,
    private readonly stripOf: (shown: Rectangle, scan: Rectangle) => Rectangle,
  ) {
    monitor.stage.append(this.overlay.element);
  }

  targetAt(event: MouseEvent): Target | undefined {
    const { monitor, tool, strip } = this;
    const point = monitor.pointAt(event);
    if (!point || !monitor.layout) return undefined;
    return {
      band: strip && tool.bands.at(point, strip),
      mark: tool.marks.near(point, monitor.layout.scale),
      pixel: { x: Math.floor(point.x), y: Math.floor(point.y) },
    };
  }

  draw(beam: Point | undefined, chosen: Point | undefined): void {
    const { monitor, tool, strip } = this;
    if (!monitor.layout) return;
    const bands = strip ? tool.bands.fills(strip) : [];
    this.overlay.draw({ ...monitor.layout, beam, bands, marks: tool.marks.shown, chosen });
  }

  private get strip(): Rectangle | undefined {
    const [shown, scan] = [this.monitor.layout?.extent, this.tool.bands.area];
    return shown && scan && this.stripOf(shown, scan);
  }
}
