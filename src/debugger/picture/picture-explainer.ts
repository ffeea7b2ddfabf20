import { Vector } from '../../chips/mc6809/pins';
import type { Display, Picture, PixelSource, Point, Probe, Scan } from '../../chips/picture';
import type { BeamPosition } from '../../chips/sweep';
import { displayNamed } from '../../machine/display-named';
import type { BusWatcher } from '../../machine/watchers';
import { IO_START } from '../../machine/memory';
import type { PictureView } from '../../protocol/picture-messages';
import { handlerAddress } from '../calls/handler-address';
import { observe } from '../calls/observe';
import type { Debugger } from '../debugger';
import { type Culprit, culprit } from '../history/culprit';
import type { Player } from '../history/player';
import { describeWrite, type FrameEvent } from './frame-events';
import { type PixelWrite, pixelWrite } from './pixel-write';

/** Something that happened, and where the beam was. */
export interface Mark extends FrameEvent, Culprit, Point {
  cycles: number;
}

const IO_PAGE = Uint8Array.from({ length: 0x100 }, (_, page) => Number(page === IO_START >> 8));

/** Answers questions about a picture. What the beam did is found by running it again on a spare machine. */
export class PictureExplainer {
  private sparePlayer?: Player;
  private onInterrupt?: (vector: Vector) => void;

  constructor(private readonly session: Debugger) {}

  /** Its pixels are reused by the next question. */
  beamFrame(name: string): { picture: Picture; scan: Scan } {
    const display = this.redraw(name);
    return { picture: display.frameSoFar(), scan: display.scan() };
  }

  /** The last that the beam finished. Its pixels are reused by the next question. */
  wholeFrame(name: string): Picture {
    return this.redraw(name).lastFrame();
  }

  /** Undefined for the border and the blanking. */
  pixel(name: string, view: PictureView, pixel: Point): PixelSource | undefined {
    const probe: Probe = { x: pixel.x, y: pixel.y };
    if (view === 'memory') displayNamed(this.session.machine, name).still(probe);
    else this.redraw(name, probe);
    return probe.source;
  }

  /** Where in its sweep a display's beam passes a point. */
  beamAt(name: string, { x, y }: Point): BeamPosition | undefined {
    const display = displayNamed(this.session.machine, name);
    const [{ area }, extent] = [display.scan(), display.sweep.extent()];
    const [across, line] = [x - area.x, y - area.y];
    if (!extent || across < 0 || across >= area.width || line < 0 || line >= area.height) return undefined;
    return { line, cycle: Math.floor((across * extent.cycles) / area.width) };
  }

  /** A search for the write that gave a byte of video memory what it held at a tick, or holds now. */
  lastWrite(display: string, offset: number, beforeTick = Infinity): Generator<void, PixelWrite | undefined> {
    const { machine, sources } = this.session;
    return pixelWrite(this.spare, sources, { display, offset, beforeTick, cycles: machine.cycles });
  }

  /** Those of the last frame's time of a display, oldest first. */
  marks(name: string): { marks: Mark[]; scan: Scan } {
    const { spare, session } = this;
    const { machine } = spare;
    const { seconds } = displayNamed(session.machine, name).scan();
    const since = session.machine.clock.ticks - Math.round(seconds * machine.ticksPerSecond);
    const display = displayNamed(machine, name);
    const marks: Mark[] = [];
    const mark = (event: FrameEvent | undefined, address: number): void => {
      if (!event || machine.clock.ticks <= since) return;
      const { cycles } = machine;
      marks.push({ ...event, ...culprit(address, spare, session.sources), ...display.scan().beam, cycles });
    };
    const watcher: BusWatcher = {
      writePages: IO_PAGE,
      write: (address, value) => mark(describeWrite(machine, address, value), machine.cpu.instructionAddress),
    };
    this.onInterrupt = (vector) =>
      mark(
        { kind: 'interrupt', text: Vector[vector].toUpperCase() },
        handlerAddress(machine, machine.cpu.pc),
      );
    machine.mainboard.bus.watch(watcher);
    this.redraw(name);
    machine.mainboard.bus.unwatch(watcher);
    this.onInterrupt = undefined;
    return { marks, scan: display.scan() };
  }

  private get spare(): Player {
    if (!this.sparePlayer) {
      this.sparePlayer = this.session.player.spare();
      observe(this.sparePlayer.machine.cpu, { interrupted: (vector) => this.onInterrupt?.(vector) });
    }
    return this.sparePlayer;
  }

  /** Brings the spare to the present, with one display drawing. */
  private redraw(name: string, probe?: Probe): Display {
    const { spare } = this;
    const display = displayNamed(spare.machine, name);
    for (const each of spare.machine.displays) each.drawing = each === display;
    display.erase();
    display.follow(probe);
    const { machine } = this.session;
    // The frame in hand, and a whole one before it.
    spare.seek({ cycles: machine.cycles }, 2 * displayNamed(machine, name).sweep.secondsPerFrame());
    display.follow(undefined);
    return display;
  }
}
