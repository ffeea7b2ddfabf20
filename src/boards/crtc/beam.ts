import type { CrtcOutput, Mc6845 } from '../../chips/mc6845/mc6845';
import { Frame, MAX_HEIGHT, MAX_WIDTH } from './frame';
import type { VideoCircuit } from './video-circuit';

/** Gathers what a CRTC scans into frames. A frame's corner is where the counters start, not the syncs. */
export class Beam implements CrtcOutput {
  lastFrame = new Frame();
  framesDrawn = 0;
  private frame = new Frame();
  private line = 0;
  /** The frame in hand has been drawn from its start. */
  private whole = true;

  constructor(private readonly circuit: VideoCircuit) {}

  /** Part of the frame in hand has gone by unseen, so it is not to be shown. */
  abandonFrame(): void {
    this.whole = false;
  }

  display(crtc: Mc6845, count: number): void {
    const { circuit, frame } = this;
    const y = crtc.interlacesVideo ? 2 * this.line + (crtc.counters.field & 1) : this.line;
    if (!this.whole || y >= MAX_HEIGHT) return;
    const x = frame.widths[y];
    const fitting = Math.min(count, Math.floor((MAX_WIDTH - x) / circuit.dotsPerCharacter));
    circuit.paint(crtc, fitting, frame.dots, y * MAX_WIDTH + x);
    frame.widths[y] = x + fitting * circuit.dotsPerCharacter;
    frame.height = Math.max(frame.height, y + 1);
  }

  endLine(): void {
    if (this.line < MAX_HEIGHT) this.frame.borders[this.line++] = this.circuit.border;
  }

  endField(crtc: Mc6845): void {
    const { frame } = this;
    frame.lines = this.line;
    this.line = 0;
    if (crtc.interlacesVideo && (crtc.counters.field & 1) === 0) return;
    if (this.whole) {
      frame.interlaced = crtc.interlacesVideo;
      this.frame = this.lastFrame;
      this.lastFrame = frame;
      this.framesDrawn++;
    }
    this.frame.clear();
    this.whole = true;
  }
}
