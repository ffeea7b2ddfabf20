/** Between two questions that each cost the session a replay, which a running machine must not feel. */
export const RUNNING_REST_MS = 150;

/** Runs one job at a time. Of those asked for meanwhile, only the last is kept. */
export class LatestOnly {
  private busy = false;
  private next?: () => Promise<void>;

  get waiting(): boolean {
    return this.next !== undefined;
  }

  run(job: () => Promise<void>): void {
    this.next = job;
    if (!this.busy) void this.drain();
  }

  private async drain(): Promise<void> {
    this.busy = true;
    try {
      for (let job = this.next; job; job = this.next) {
        this.next = undefined;
        await job();
      }
    } finally {
      this.busy = false;
    }
  }
}
