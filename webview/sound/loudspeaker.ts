import { LEAD, SoundScheduler, type Sound } from './sound-scheduler';

/** A browser starts a context that it allows well within this. */
const START_GRACE_MS = 500;

/** Plays the machine's sound through Web Audio. The output is not opened until there is something to hear. */
export class Loudspeaker {
  private output?: { context: AudioContext; scheduler: SoundScheduler; openedAt: number };
  private tail?: AudioBufferSourceNode;

  /** `onBlocked`: there is sound, but the browser plays none until the user clicks or types in the page. */
  constructor(private readonly onBlocked: (blocked: boolean) => void) {
    for (const gesture of ['pointerup', 'keydown']) {
      window.addEventListener(gesture, () => void this.output?.context.resume(), { capture: true });
    }
  }

  play(sound: Sound): void {
    const { context, scheduler, openedAt } = (this.output ??= this.open());
    if (context.state !== 'running') {
      if (performance.now() - openedAt > START_GRACE_MS) this.onBlocked(true);
      return;
    }
    const placed = scheduler.place(sound, context.currentTime * context.sampleRate);
    if (!placed) return;
    if (placed.continues) this.tail?.stop();
    start(context, placed.samples, placed.start);
    this.tail = start(context, placed.tail, placed.start + placed.samples.length);
  }

  /** Gives the audio device back, once what is scheduled has played. */
  close(): void {
    const context = this.output?.context;
    if (context) setTimeout(() => void context.close(), 2 * LEAD.most * 1000);
    this.output = this.tail = undefined;
    this.onBlocked(false);
  }

  private open(): NonNullable<Loudspeaker['output']> {
    const context = new AudioContext();
    context.addEventListener('statechange', () => this.onBlocked(false));
    return { context, scheduler: new SoundScheduler(context.sampleRate), openedAt: performance.now() };
  }
}

function start(
  context: AudioContext,
  samples: Float32Array<ArrayBuffer>,
  frame: number,
): AudioBufferSourceNode {
  const buffer = context.createBuffer(1, samples.length, context.sampleRate);
  buffer.copyToChannel(samples, 0);
  const source = new AudioBufferSourceNode(context, { buffer });
  source.connect(context.destination);
  source.start(frame / context.sampleRate);
  return source;
}
