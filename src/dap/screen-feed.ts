import type { Display } from '../chips/picture';
import type { Debugger } from '../debugger/debugger';
import type { Stop } from '../debugger/stop';
import { SAMPLE_RATE } from '../machine/peripherals/speaker';
import type { PictureView } from '../protocol/picture-messages';
import type { Run } from './run';
import { runningPicture, type Shown, stillPicture, stoppedPicture } from './screen-pictures';
import { timelineOf } from './timeline';
import type { FromScreen, MatrixStatus, ScreenPort } from '../protocol/screen-messages';

interface Watch {
  /** A frame has been sent and not yet shown. */
  inFlight: boolean;
  /** The display's count of frames when one was last sent. */
  framesDrawn: number;
  /** Memory or a register may have changed while stopped. */
  stale: boolean;
}

const FRAMES_BETWEEN_TIMELINES = 10;

/** A page may still name a board that a restart has taken away. */
function displayOrVdg({ machine: { displays } }: Debugger, name: string | undefined): Display {
  return displays.find((display) => display.name === name) ?? displays[0];
}

/** At the start of history the beam has drawn nothing, and a board shows no frame that it began before then. */
function hasDrawnFrame(display: Display, session: Debugger): boolean {
  const { first, now } = timelineOf(display, session);
  return now - first > (display === session.machine.displays[0] ? 0 : 1);
}

/** Sends the screen what it is watching, one frame in flight for each display, and takes its input. */
export class ScreenFeed {
  private run?: Run;
  private listening = false;
  private sentMatrix = '';
  private sentTimeline = -Infinity;
  private chosenView: PictureView = 'memory';
  /** A stop at which the user has chosen a view or made an edit, which overrules the view that suits it. */
  private overruled?: { stop?: Stop; view: PictureView };
  private watches = new Map<string, Watch>();

  constructor(private readonly port: ScreenPort) {
    port.onMessage((message) => this.receive(message));
  }

  attach(run: Run): void {
    this.run = run;
    this.watch([...this.watches.keys()]);
  }

  /** The beam has yet to draw an edit, so memory is shown. */
  edited(): void {
    this.overruled = { stop: this.run?.session.stop, view: 'memory' };
    this.changed();
  }

  /** The machine has started or stopped, or been changed while stopped. */
  changed(): void {
    if (!this.run) return;
    const { machine, stop, rewinding } = this.run.session;
    const { speed } = this.run;
    this.port.send({
      kind: 'status',
      machine: machine.model.title,
      displays: machine.displays.map(({ name, title }) => ({ name, title })),
      running: !stop,
      view: this.view(),
      speed,
      tv: machine.tv,
      keyLayout: machine.model.keyLayout,
    });
    machine.peripherals.speaker.listen(this.listening && speed === 1 && !stop && !rewinding);
    for (const watch of this.watches.values()) watch.stale = true;
    this.sentMatrix = '';
    this.sentTimeline = -Infinity;
    this.ran();
  }

  /** The machine has run on a little. */
  ran(): void {
    if (!this.run) return;
    const { speaker, keyboard, strobedColumns } = this.run.session.machine.peripherals;
    const samples = speaker.take();
    if (samples.length) this.port.send({ kind: 'audio', samples, sampleRate: SAMPLE_RATE });
    this.sendMatrix({
      kind: 'matrix',
      down: keyboard.down,
      strobed: strobedColumns,
      scanned: keyboard.columnsScanned,
    });
    this.sendTimelines(this.run);
    this.sendFrames();
  }

  private view(): PictureView {
    const session = this.run?.session;
    if (!session?.stop) return 'beam';
    const { stop } = session;
    if (this.overruled?.stop === stop) return this.overruled.view;
    const atFrameEnd = stop.kind === 'frame' && hasDrawnFrame(displayOrVdg(session, stop.display), session);
    const atBeam = atFrameEnd || (stop.kind === 'breakpoint' && stop.on === 'beam');
    return atBeam ? 'beam' : this.chosenView;
  }

  private sendTimelines({ session }: Run): void {
    const { machine, rewinding } = session;
    if (rewinding || (!session.stop && machine.frames - this.sentTimeline < FRAMES_BETWEEN_TIMELINES)) return;
    this.sentTimeline = machine.frames;
    const watched = machine.displays.filter(({ name }) => this.watches.has(name));
    for (const display of watched.length ? watched : machine.displays.slice(0, 1))
      this.port.send(timelineOf(display, session));
  }

  private sendMatrix(matrix: MatrixStatus): void {
    const text = JSON.stringify(matrix);
    if (text === this.sentMatrix || this.watches.size === 0) return;
    this.sentMatrix = text;
    this.port.send(matrix);
  }

  /** While running, each frame that the beam finishes; while stopped, the view. */
  private sendFrames(): void {
    const { run } = this;
    if (!run) return;
    for (const display of run.session.machine.displays) {
      const watch = this.watches.get(display.name);
      if (watch && !watch.inFlight) this.sendFrame(display, watch, run);
    }
  }

  private sendFrame(display: Display, watch: Watch, run: Run): void {
    const { stop, machine } = run.session;
    const framesDrawn = display.framesDrawn();
    // A frame that was begun before it was watched is not whole.
    if (stop ? !watch.stale : framesDrawn <= watch.framesDrawn) return;
    const shown = stop ? stoppedPicture(display, this.view(), run) : runningPicture(display, machine);
    this.sendPicture(display, watch, shown);
    watch.framesDrawn = Math.max(watch.framesDrawn, framesDrawn);
  }

  private sendPicture({ name }: Display, watch: Watch, shown: Shown): void {
    watch.inFlight = true;
    watch.stale = false;
    this.port.send({ kind: 'frame', display: name, ...shown });
  }

  private receive(message: FromScreen): void {
    switch (message.kind) {
      case 'watch':
        this.watch(message.displays);
        break;
      case 'shown': {
        const watch = this.watches.get(message.display);
        if (watch) watch.inFlight = false;
        this.sendFrames();
        break;
      }
      case 'listen':
        this.listening = message.on;
        this.changed();
        break;
      case 'speed':
        this.run?.setSpeed(message.speed);
        break;
      case 'advanceFrame':
        this.run?.proceedUnasked((session) =>
          session.stepBeam('frame', displayOrVdg(session, message.display)),
        );
        break;
      case 'advanceLine':
        this.chosenView = 'beam';
        this.run?.proceedUnasked((session) =>
          session.stepBeam('line', displayOrVdg(session, message.display)),
        );
        break;
      case 'view':
        this.chosenView = message.view;
        this.overruled = { stop: this.run?.session.stop, view: message.view };
        this.changed();
        break;
      case 'scrub':
        this.run?.scrubTo(message.frame, displayOrVdg(this.run.session, message.display));
        break;
      case 'input':
        this.run?.input(message.event);
        break;
    }
  }

  private watch(names: readonly string[]): void {
    this.watches = new Map(names.map((name) => [name, { inFlight: true, framesDrawn: 0, stale: false }]));
    this.changed();
    const { run } = this;
    if (!run) return;
    const { stop, machine } = run.session;
    for (const display of machine.displays) {
      const watch = this.watches.get(display.name);
      display.drawing = watch !== undefined;
      if (!watch) continue;
      watch.framesDrawn = display.framesDrawn() + 1;
      const shown = stop ? stoppedPicture(display, this.view(), run) : stillPicture(display, machine);
      this.sendPicture(display, watch, shown);
    }
  }
}
