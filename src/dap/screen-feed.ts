import type { Display } from '../chips/picture';
import type { Debugger } from '../debugger/debugger';
import type { FromScreen, ScreenPort } from './screen-messages';

interface Watch {
  /** A frame has been sent and not yet shown. */
  inFlight: boolean;
  /** The display's count of frames when one was last sent. */
  framesDrawn: number;
  /** Memory or a register may have changed while stopped. */
  stale: boolean;
}

/** Sends the screen what it is watching, one frame in flight for each display, and takes its input. */
export class ScreenFeed {
  private session?: Debugger;
  private watches = new Map<string, Watch>();

  constructor(private readonly port: ScreenPort) {
    port.onMessage((message) => this.receive(message));
  }

  attach(session: Debugger): void {
    this.session = session;
    this.watch([...this.watches.keys()]);
  }

  /** The machine has started or stopped, or been changed while stopped. */
  changed(): void {
    if (!this.session) return;
    const { machine, stop } = this.session;
    const displays = machine.displays.map(({ name, title }) => ({ name, title }));
    this.port.send({ kind: 'status', machine: machine.model.title, displays, running: !stop });
    for (const watch of this.watches.values()) watch.stale = true;
    this.sendFrames();
  }

  /** While running, each frame that the beam finishes; while stopped, memory as it is now. */
  sendFrames(): void {
    for (const display of this.session?.machine.displays ?? []) {
      const watch = this.watches.get(display.name);
      if (watch && !watch.inFlight) this.sendFrame(display, watch);
    }
  }

  private sendFrame(display: Display, watch: Watch): void {
    const stopped = this.session?.stop !== undefined;
    const framesDrawn = display.framesDrawn();
    // A frame that was begun before it was watched is not whole.
    if (stopped ? !watch.stale : framesDrawn <= watch.framesDrawn) return;
    this.sendPicture(display, watch, stopped);
    watch.framesDrawn = Math.max(watch.framesDrawn, framesDrawn);
  }

  private sendPicture(display: Display, watch: Watch, still: boolean): void {
    const picture = still ? display.still() : display.lastFrame();
    watch.inFlight = true;
    watch.stale = false;
    this.port.send({
      kind: 'frame',
      display: display.name,
      picture: { ...picture, pixels: picture.pixels.slice() },
    });
  }

  private receive(message: FromScreen): void {
    if (message.kind === 'watch') {
      this.watch(message.displays);
    } else if (message.kind === 'shown') {
      const watch = this.watches.get(message.display);
      if (watch) watch.inFlight = false;
      this.sendFrames();
    } else {
      this.session?.machine.input(message.event);
    }
  }

  private watch(names: readonly string[]): void {
    this.watches = new Map(names.map((name) => [name, { inFlight: true, framesDrawn: 0, stale: false }]));
    this.changed();
    for (const display of this.session?.machine.displays ?? []) {
      const watch = this.watches.get(display.name);
      display.drawing = watch !== undefined;
      if (!watch) continue;
      watch.framesDrawn = display.framesDrawn() + 1;
      this.sendPicture(display, watch, true);
    }
  }
}
