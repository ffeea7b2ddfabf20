import type { CrtcOutput, Mc6845 } from '../../chips/mc6845/mc6845';
import type { Probe } from '../../chips/picture';
import { BORDER_HEIGHT, BORDER_WIDTH, Frame, MAX_HEIGHT, MAX_WIDTH } from './frame';
import type { VideoCircuit } from './video-circuit';

/** Gathers what a CRTC scans into frames. A frame's corner is where the counters start, not the syncs. */
export class Beam implements CrtcOutput {
  lastFrame = new Frame();
  framesDrawn = 0;
  probe?: Probe;
  private frame = new Frame();
  private composite?: Frame;
  /** The frame in hand has been drawn from its start. */
  private whole = true;

  constructor(
    private readonly circuit: VideoCircuit,
    private readonly ticks: () => number,
  ) {}

  soFar(crtc: Mc6845): Frame {
    const { lastFrame } = this;
    const composite = (this.composite ??= new Frame());
    composite.clear();
    composite.overlay(lastFrame, lastFrame.lines);
    composite.overlay(this.frame, crtc.fieldLine);
    composite.lines = lastFrame.lines;
    composite.interlaced = lastFrame.interlaced;
    return composite;
  }

  erase(): void {
    this.frame.clear();
    this.lastFrame.clear();
    this.abandonFrame();
  }

  /** Part of the frame in hand has gone by unseen, so it is not to be shown. */
  abandonFrame(): void {
    this.whole = false;
  }

  display(crtc: Mc6845, count: number): void {
    const { circuit, frame } = this;
    const y = crtc.frameLine;
    if (!this.whole || y >= MAX_HEIGHT) return;
    const x = frame.widths[y];
    const fitting = Math.min(count, Math.floor((MAX_WIDTH - x) / circuit.dotsPerCharacter));
    circuit.paint(crtc, fitting, frame.dots, y * MAX_WIDTH + x);
    frame.widths[y] = x + fitting * circuit.dotsPerCharacter;
    frame.height = Math.max(frame.height, y + 1);
    if (this.probe?.y === y + BORDER_HEIGHT)
      this.fillIn(this.probe, crtc, this.probe.x - BORDER_WIDTH - x, fitting);
  }

  endLine({ fieldLine }: Mc6845): void {
    if (fieldLine < MAX_HEIGHT) this.frame.borders[fieldLine] = this.circuit.border;
  }

  endField(crtc: Mc6845): void {
    const { frame } = this;
    frame.lines = Math.min(crtc.fieldLine, MAX_HEIGHT);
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

  /** `dots` is how far the probe is into the `count` characters that have just been drawn. */
  private fillIn(probe: Probe, crtc: Mc6845, dots: number, count: number): void {
    const { dotsPerCharacter, pixelsPerCharacter = dotsPerCharacter } = this.circuit;
    const ahead = Math.floor(dots / dotsPerCharacter);
    if (ahead < 0 || ahead >= count) return;
    const {
      bytes,
      pixel,
      dots: width = dotsPerCharacter,
    } = this.circuit.sourceOf(crtc, ahead, dots % dotsPerCharacter);
    const [column, y] = [crtc.counters.column + ahead, crtc.frameLine];
    const height = pixel === undefined ? crtc.linesPerRow : 1;
    const cell = { x: probe.x - (dots % width), y: probe.y - (y % height), width, height };
    const fetched = { bytes, cell, fetchedAt: this.ticks() };
    probe.source =
      pixel === undefined
        ? { ...fetched, unit: 'character', column, row: Math.floor(y / crtc.linesPerRow) }
        : { ...fetched, unit: 'pixel', column: column * pixelsPerCharacter + pixel, row: y };
  }
}
