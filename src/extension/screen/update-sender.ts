import type { AudioChunk, FrameMessage, MatrixStatus, TimelineStatus } from '../../protocol/screen-messages';
import { isSilent, packSound } from '../../protocol/packed-sound';
import { pictureChanges } from '../../protocol/picture-changes';
import { SendWindow } from '../../protocol/send-window';
import type { Receipt } from '../../protocol/receipt';
import type { FrameUpdate, ScreenUpdate, SoundUpdate } from '../../protocol/panel-messages';

/** The session sends a frame's picture last, well within this. The rest waits for it, to share its message. */
const GATHER_MS = 4;

/** Sends a page what changes from frame to frame: in one message, as differences, and no faster than it is taken. */
export class UpdateSender {
  private readonly window = new SendWindow(() => performance.now());
  /** Only the latest of each is kept. */
  private waiting: { frame?: FrameMessage; matrix?: MatrixStatus; timeline?: TimelineStatus } = {};
  private sounds: SoundUpdate[] = [];
  /** What has been left out since the last sound. */
  private gap: SoundUpdate['gap'] = 'lost';
  /** What the page will have once all that is in flight has come. */
  private onPage?: FrameMessage;
  private gathering?: NodeJS.Timeout;

  constructor(private readonly post: (update: ScreenUpdate) => void) {}

  send(message: FrameMessage | MatrixStatus | TimelineStatus | AudioChunk): void {
    if (message.kind !== 'audio') this.waiting = { ...this.waiting, [message.kind]: message };
    else if (!this.addSound(message)) return;
    if (message.kind === 'frame') this.sendWhatFits();
    else this.gathering ??= setTimeout(() => this.sendWhatFits(), GATHER_MS);
  }

  /** False if the page is out of step, and must be sent everything afresh. */
  settle(receipt: Receipt): boolean {
    if (!this.window.settle(receipt)) return false;
    if (!this.gathering) this.sendWhatFits();
    return true;
  }

  /** Forgets what the page has, and the picture and timeline that were waiting for it. */
  startAfresh(): void {
    this.window.startAfresh();
    this.onPage = this.waiting.frame = this.waiting.timeline = undefined;
  }

  /** Sends all that is waiting, whether or not there is room. */
  flush(): void {
    this.sendWaiting(true);
  }

  private addSound({ samples, sampleRate }: AudioChunk): boolean {
    if (isSilent(samples)) {
      if (this.gap !== 'lost') this.gap += samples.length;
      return false;
    }
    if (this.window.jammed) {
      this.gap = 'lost';
      return false;
    }
    this.sounds.push({ packed: packSound(samples), sampleRate, gap: this.gap });
    this.gap = 0;
    return true;
  }

  private sendWhatFits(): void {
    this.stopGathering();
    if (!this.window.jammed) this.sendWaiting(this.window.hasRoomForBulk);
  }

  private sendWaiting(withFrame: boolean): void {
    this.stopGathering();
    const { frame: latest, matrix, timeline } = this.waiting;
    const frame = withFrame && latest ? this.changesTo(latest) : undefined;
    const sounds = this.sounds.length ? this.sounds : undefined;
    this.waiting = withFrame ? {} : { frame: latest };
    this.sounds = [];
    if (!frame && !sounds && !matrix && !timeline) return;
    const stamp = this.window.stamp(frame?.pixels?.length ?? 0);
    this.post({ kind: 'update', ...stamp, frame, sounds, matrix, timeline });
  }

  private changesTo(frame: FrameMessage): FrameUpdate | undefined {
    const { display, picture, scan, blank } = frame;
    const before = this.onPage?.display === display ? this.onPage : undefined;
    const changes = pictureChanges(before?.picture, picture);
    this.onPage = frame;
    const differs = changes || scan || before?.scan || blank !== before?.blank;
    return differs ? { display, scan, blank, ...changes } : undefined;
  }

  private stopGathering(): void {
    clearTimeout(this.gathering);
    this.gathering = undefined;
  }
}
