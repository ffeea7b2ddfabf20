import {
  BreakpointEvent,
  ContinuedEvent,
  ExitedEvent,
  OutputEvent,
  TerminatedEvent,
} from '@vscode/debugadapter';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { InputError } from '../base/input-error';
import type { Display } from '../chips/picture';
import type { Debugger } from '../debugger/debugger';
import { Inspector } from '../debugger/inspection/inspector';
import { Pacer } from '../debugger/pacer';
import { RegisterWriters } from '../debugger/inspection/register-writers';
import { PictureExplainer } from '../debugger/picture/picture-explainer';
import type { InputEvent } from '../machine/input';
import { saveTape } from '../project/media/tapes';
import { hintAtMissingBoards } from '../project/running/board-hints';
import type { Ending } from '../project/running/endings';
import type { Speed } from '../protocol/speeds';
import { mustReadOutput } from './must-read';
import { PrinterRation } from './printer-ration';
import { endingOutput, stopEvents, THREAD_ID } from './stop-events';
import { Variables } from './variables/variables';

export interface RunOutputs {
  sendEvent(event: DebugProtocol.Event): void;
  writeFile: (path: string, bytes: Uint8Array) => void;
  /** Those whose state the running program has changed. */
  changedBreakpoints(): DebugProtocol.Breakpoint[];
  screen?: { changed(): void; ran(): void };
}

/** Takes what the user does while a run is held. */
export interface Holder {
  input(event: InputEvent): void;
  pause(): void;
  resume(): void;
}

/** How long the timeline must rest before the client is told where. Each stop costs it many requests. */
const SCRUB_REST_MS = 250;

/** One launch, up to the next restart: starts and stops the machine, and tells the client and the screen. */
export class Run {
  readonly inspector: Inspector;
  readonly registerWriters: RegisterWriters;
  readonly variables: Variables;
  readonly explainer: PictureExplainer;
  debugging = true;
  /** While a replay is making the run that will replace it. */
  held?: Holder;
  private readonly pacer: Pacer;
  private readonly printerRation = new PrinterRation();
  private scrubbing?: ReturnType<typeof setTimeout>;
  private state: 'waiting' | 'begun' | 'ended' = 'waiting';
  private savedTapeEdges = 0;

  constructor(
    readonly session: Debugger,
    private readonly outputs: RunOutputs,
  ) {
    this.inspector = new Inspector(session);
    this.registerWriters = new RegisterWriters(session);
    this.variables = new Variables(session, this.inspector);
    this.explainer = new PictureExplainer(session);
    hintAtMissingBoards(session.machine, (hint) =>
      outputs.sendEvent(new OutputEvent(`${hint}\n`, 'important')),
    );
    this.pacer = new Pacer(session, session.launch.build.settings.speed ?? 1, () => this.report());
  }

  get speed(): Speed {
    return this.pacer.speed;
  }

  get ended(): boolean {
    return this.state === 'ended';
  }

  get begun(): boolean {
    return this.state !== 'waiting';
  }

  begin(debugging: boolean): void {
    this.state = 'begun';
    this.debugging = debugging;
    this.session.tripwires.stopsAtAssertions = debugging;
    if (debugging && this.session.launch.build.settings.stopOnEntry) this.report();
    else this.proceed((session) => session.start());
  }

  /** As `begin`, for a session that a replay has left stopped or running. */
  takeUp(debugging: boolean): void {
    this.state = 'begun';
    this.debugging = debugging;
    this.release(false);
  }

  /** Keeps the machine where it is, without telling the client. */
  hold(holder: Holder): void {
    this.endScrub();
    this.pacer.cancel();
    this.held = holder;
  }

  /** Goes on as it was, or says again where it is stopped. */
  release(resume: boolean): void {
    this.held = undefined;
    if (!this.session.stop) this.proceed(() => undefined);
    else if (resume) this.proceed((session) => session.resume());
    else this.report();
  }

  end(): void {
    this.held = undefined;
    this.state = 'ended';
    this.endScrub();
    this.pacer.cancel();
    this.saveTape();
  }

  /** `action` sets the debugger going. */
  proceed(action: (session: Debugger) => void): void {
    this.endScrub();
    if (this.state === 'ended') return;
    this.inspector.resuming();
    action(this.session);
    if (!this.session.stop) this.outputs.screen?.changed();
    this.pacer.start();
  }

  /** As `proceed`, for a request that the client does not expect to move the machine, stopped or not. */
  proceedUnasked(action: (session: Debugger) => void): void {
    if (this.state !== 'begun' || this.held) return;
    if (this.session.stop) this.outputs.sendEvent(new ContinuedEvent(THREAD_ID, true));
    else if (this.session.rewinding) this.session.pause();
    this.proceed(action);
  }

  pause(): void {
    this.held?.pause();
    if (this.session.stop || this.held) return;
    this.pacer.cancel();
    this.session.pause();
    this.report();
  }

  setSpeed(speed: Speed): void {
    this.pacer.speed = speed;
    this.outputs.screen?.changed();
  }

  /** Stops at the end of one of a display's frames, or at the end of history. The screen follows at once. */
  scrubTo(frames: number | 'present', display: Display): void {
    const { session } = this;
    if (this.state !== 'begun' || this.held) return;
    if (!this.scrubbing) this.inspector.resuming();
    this.endScrub();
    this.pacer.cancel();
    if (frames === 'present') session.goTo({ frames: Infinity });
    else session.goToFrame(frames, display);
    this.outputs.screen?.changed();
    this.scrubbing = setTimeout(() => this.report(), SCRUB_REST_MS);
  }

  input(event: InputEvent): void {
    if (this.held) {
      this.held.input(event);
      return;
    }
    this.session.input(event);
    if (!this.session.stop) return;
    if (event.kind === 'reset' && this.state === 'begun') this.report();
    else this.outputs.screen?.ran();
  }

  private endScrub(): void {
    clearTimeout(this.scrubbing);
    this.scrubbing = undefined;
  }

  private report(): void {
    this.endScrub();
    const { session, outputs } = this;
    const { printer, tape } = session.machine.peripherals;
    const printed = printer.take();
    const logged = session.log.take(session.stop !== undefined);
    if (logged) outputs.sendEvent(mustReadOutput('logPoint', logged));
    if (session.rewinding) return;
    for (const changed of outputs.changedBreakpoints())
      outputs.sendEvent(new BreakpointEvent('changed', changed));
    const shown = this.printerRation.pass(printed, session.stop !== undefined);
    if (shown) outputs.sendEvent(mustReadOutput('printer', shown));
    if (!tape.running && !session.player.inPast) this.saveTape();

    if (!this.debugging && (session.stop?.kind === 'returned' || session.stop?.kind === 'fault')) {
      this.passEnding(session.stop);
    } else if (session.stop) {
      outputs.screen?.changed();
      for (const event of stopEvents(session.stop, session)) outputs.sendEvent(event);
    } else {
      outputs.screen?.ran();
    }
  }

  /** Without debugging nothing stops. While there is a screen to watch, a machine whose program has returned idles on. */
  private passEnding(ending: Ending): void {
    const { session, outputs } = this;
    outputs.sendEvent(endingOutput(ending, session));
    if (ending.kind === 'returned' && outputs.screen) {
      this.proceed(() => session.resume());
      return;
    }
    outputs.screen?.changed();
    this.end();
    outputs.sendEvent(new ExitedEvent(ending.kind === 'returned' ? 0 : 1));
    outputs.sendEvent(new TerminatedEvent());
  }

  private saveTape(): void {
    const { recordedEdges } = this.session.machine.peripherals.tape;
    if (recordedEdges === this.savedTapeEdges) return;
    this.savedTapeEdges = recordedEdges;
    try {
      saveTape(this.session.launch, this.outputs.writeFile);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.outputs.sendEvent(mustReadOutput('tapeNotSaved', `${error.message}\n`));
    }
  }
}
