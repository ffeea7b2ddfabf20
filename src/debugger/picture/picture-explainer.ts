import { InputError } from '../../base/input-error';
import { Vector } from '../../chips/mc6809/pins';
import type { Display, Picture, PixelSource, Point, Probe, Scan } from '../../chips/picture';
import type { BusWatcher } from '../../machine/watchers';
import type { Machine } from '../../machine/machine';
import { IO_START } from '../../machine/memory';
import type { PictureView } from '../../protocol/picture-messages';
import { handlerAddress } from '../calls/handler-address';
import { observe } from '../calls/observe';
import type { Debugger } from '../debugger';
import type { Player } from '../history/player';
import { type Culprit, culprit } from './culprit';
import { describeWrite, type FrameEvent } from './frame-events';
import { lastWrite, type Write } from './last-write';

/** Something that happened, and where the beam was. */
export interface Mark extends FrameEvent, Culprit, Point {
  cycles: number;
}

const PIXELS_PER_CYCLE = 8;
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

  /** Undefined for the border and the blanking. */
  pixel(name: string, view: PictureView, pixel: Point): PixelSource | undefined {
    const probe: Probe = { x: pixel.x, y: pixel.y };
    if (view === 'memory') displayNamed(this.session.player, name).still(probe);
    else this.redraw(name, probe);
    return probe.source;
  }

  /** The line and cycle at which the VDG's beam passes a point. A board's beam keeps its own time. */
  beamAt(name: string, { x, y }: Point): Machine['beam'] | undefined {
    const [vdg] = this.session.machine.displays;
    const { area } = vdg.scan();
    const [across, line] = [x - area.x, y - area.y];
    if (name !== vdg.name || across < 0 || across >= area.width || line < 0 || line >= area.height)
      return undefined;
    return { line, cycle: Math.floor(across / PIXELS_PER_CYCLE) };
  }

  /** A search for the write that gave a byte of video memory what it held at a tick, or holds now. */
  lastWrite(display: string, offset: number, beforeTick = Infinity): Generator<void, Write | undefined> {
    const { machine, sources } = this.session;
    return lastWrite(this.spare, sources, { display, offset, beforeTick, cycles: machine.cycles });
  }

  /** Those of the last frame's time of a display, oldest first. */
  marks(name: string): { marks: Mark[]; scan: Scan } {
    const { spare, session } = this;
    const { machine } = spare;
    const { seconds } = displayNamed(session.player, name).scan();
    const since = session.machine.clock.ticks - Math.round(seconds * machine.ticksPerSecond);
    const display = displayNamed(spare, name);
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
    const display = displayNamed(spare, name);
    for (const each of spare.machine.displays) each.drawing = each === display;
    display.erase();
    display.follow(probe);
    spare.seek({ cycles: this.session.machine.cycles });
    display.follow(undefined);
    return display;
  }
}

function displayNamed({ machine }: Player, name: string): Display {
  const display = machine.displays.find((each) => each.name === name);
  if (display) return display;
  const names = machine.displays.map((each) => each.name).join(', ');
  throw new InputError(`there is no display "${name}"; this machine has ${names}`);
}
