import { SessionWorker } from './session-worker';

/** Long enough that the next worker's start does not slow the launch. */
const REPLACED_AFTER_MS = 1000;

/** Keeps one worker started, so that F5 does not wait for its code to load or its firmware to assemble. */
export class SpareWorker {
  private spare?: SessionWorker;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly script: string) {
    this.spare = new SessionWorker(script);
  }

  /** The caller disposes of it. */
  take(): SessionWorker {
    const worker = this.spare ?? new SessionWorker(this.script);
    this.spare = undefined;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => (this.spare = new SessionWorker(this.script)), REPLACED_AFTER_MS);
    return worker;
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.spare?.dispose();
  }
}
