import { ContinuedEvent, OutputEvent } from '@vscode/debugadapter';
import { counted } from '../base/counted';
import { InputError } from '../base/input-error';
import type { Debugger } from '../debugger/debugger';
import type { FaultName } from '../debugger/faults/fault';
import { type Destination, destinationOf } from '../debugger/replay/destination';
import { type Arrival, Replay } from '../debugger/replay/replay';
import type { InputEvent } from '../machine/input';
import type { ReplayBody } from './custom-messages';
import { Progress } from './progress';
import type { Pending } from './request-router';
import { inSlices } from './requests/in-slices';
import type { RequestContext } from './requests/request-context';
import type { Run } from './run';
import { THREAD_ID } from './stop-events';

export interface ReplayHost {
  /** Builds the launched program again and loads it. Throws InputError if it has errors. */
  relaunch(): Debugger;
  /** Ends the run that there is, and makes one of this session. What it returns tells the client of breakpoints. */
  adopt(session: Debugger): () => void;
  faults(): readonly FaultName[];
}

/** A run that is held while another is brought to where it is. One save after another shares it. */
interface Journey {
  run: Run;
  destination: Destination;
  /** What the user has done at the screen meanwhile. */
  inputs: InputEvent[];
  request: Pending;
  paused: boolean;
  /** The client has asked to continue. */
  runsOn: boolean;
}

/** Builds again and replays on a machine of its own, so the old run is untouched until the new one has arrived. */
export class Replayer {
  private journey?: Journey;
  /** Where a replay that stopped short was going. The next aims there too, if the user has not moved on. */
  private unfinished?: { destination: Destination; stillThere: () => boolean };

  constructor(
    private readonly context: RequestContext,
    private readonly host: ReplayHost,
  ) {}

  async replay(request: Pending): Promise<ReplayBody> {
    const { context, host } = this;
    const { run } = context;
    if (run.ended) throw new InputError('the program has ended; restart it');
    if (!run.begun) throw new InputError('the program has not started yet');
    if (run.session.rewinding) run.pause();
    const destination = this.destinationFrom(run);
    const session = host.relaunch();
    const journey = this.setOut(run, destination, request);

    session.tripwires.stopsAtAssertions = run.debugging;
    if (run.debugging) session.tripwires.setFaults(host.faults());
    const replay = new Replay(session, destination, () => drawAs(run.session, session));
    const work = replay.run();
    const progress = new Progress(context, request, 'Replaying');
    const isLatest = (): boolean => journey.request === request;
    let arrival: Arrival;
    try {
      arrival = await inSlices(
        until(work, () => journey.paused && replay.pause()),
        () => isLatest() && !request.cancelled && !run.ended,
        progress.report,
      );
    } catch (error) {
      if (isLatest()) this.turnBack(journey);
      throw error;
    } finally {
      progress.end();
    }
    return this.arrive(journey, session, arrival);
  }

  private destinationFrom(run: Run): Destination {
    if (this.journey?.run === run) return this.journey.destination;
    return this.unfinished?.stillThere() ? this.unfinished.destination : destinationOf(run.session);
  }

  private setOut(run: Run, destination: Destination, request: Pending): Journey {
    if (this.journey?.run === run) return Object.assign(this.journey, { request });
    const journey: Journey = { run, destination, request, inputs: [], paused: false, runsOn: false };
    run.hold({
      input: (event) => journey.inputs.push(event),
      pause: () => Object.assign(journey, { paused: true, runsOn: false }),
      resume: () => Object.assign(journey, { paused: false, runsOn: true }),
    });
    if (run.session.stop) this.context.sendEvent(new ContinuedEvent(THREAD_ID, true));
    return (this.journey = journey);
  }

  private turnBack(journey: Journey): void {
    const { run, request, inputs, paused, runsOn } = journey;
    if (this.journey === journey) this.journey = undefined;
    if (run.ended) return;
    if (request.cancelled)
      this.context.sendEvent(
        new OutputEvent('The replay was cancelled, so this is still the old program.\n'),
      );
    for (const event of inputs) run.session.input(event);
    if (paused) run.session.pause();
    run.release(runsOn);
  }

  private arrive(journey: Journey, session: Debugger, { stop, short, notes }: Arrival): ReplayBody {
    const { context } = this;
    const { run: old, destination, request, inputs, runsOn } = journey;
    this.journey = undefined;
    const runs = !stop || (runsOn && !short);
    const frames = session.machine.frames - session.launch.start.frames;
    for (const event of old.session.liveInput.held()) session.liveInput.keep(event);
    for (const event of inputs) {
      // A key that took over here would throw away the input that is still to come.
      if (short) session.liveInput.keep(event);
      else session.input(event);
    }
    if (runs && stop) session.resume();
    else if (runs) session.start();
    const { speed, debugging } = old;
    const tellOfBreakpoints = this.host.adopt(session);
    const { run } = context;
    run.setSpeed(speed);

    const inputCount = (): number => session.player.journalled().before.length;
    const given = inputCount();
    const stillThere = (): boolean =>
      context.launched === run && session.stop === stop && inputCount() === given;
    this.unfinished = short ? { destination, stillThere } : undefined;

    const summary = short
      ? `The replay stopped at frame ${frames} of ${Math.floor(destination.time)}.`
      : `Replayed ${counted(frames, 'frame')} under the new code.`;
    request.whenAnswered = () => {
      tellOfBreakpoints();
      context.sendEvent(new OutputEvent(`${[summary, ...notes].join(' ')}\n`));
      run.takeUp(debugging);
    };
    return { frames, arrived: !short, notes };
  }
}

/** Ends early, with what `instead` gives, as soon as that is anything. */
function* until<Result>(
  work: Generator<number, Result>,
  instead: () => Result | false,
): Generator<number, Result> {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    yield step.value;
    const result = instead();
    if (result) return result;
  }
}

function drawAs(old: Debugger, { machine }: Debugger): void {
  for (const display of machine.displays)
    display.drawing = old.machine.displays.some(({ name, drawing }) => drawing && name === display.name);
}
