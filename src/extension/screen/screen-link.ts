import type { Picture } from '../../chips/picture';
import type { ScreenStatus, ToScreen } from '../../dap/screen-messages';
import type { SessionWorker } from '../session-worker';
import type { FromPage, ToPage } from './panel-messages';
import { isSamePicture } from './same-picture';

/** Joins a page, which may be hidden or reloaded at any time, to a session, which may end or be replaced. */
export class ScreenLink {
  private worker?: SessionWorker;
  private watched: string[] = [];
  private visible = true;
  private ready = false;
  private status?: ScreenStatus;
  private readonly lastFrames = new Map<string, ToScreen>();
  private readonly onPage = new Map<string, Picture>();

  constructor(private readonly post: (message: ToPage) => void) {}

  attach(worker: SessionWorker): void {
    this.worker = worker.on('screen', this.fromSession);
    this.lastFrames.clear();
    this.watch();
  }

  detach(): void {
    this.releaseKeys();
    this.worker?.off('screen', this.fromSession).tellScreenPort({ kind: 'watch', displays: [] });
    this.worker = undefined;
    this.post({ kind: 'ended' });
  }

  /** A hidden page costs the session no drawing. */
  setVisible(visible: boolean): void {
    if (visible === this.visible) return;
    this.visible = visible;
    if (!visible) this.releaseKeys();
    this.watch();
  }

  fromPage(message: FromPage): void {
    if (message.kind === 'ready') {
      this.ready = true;
      this.watched = [];
      this.releaseKeys();
      if (this.worker) this.watch();
      else this.replay();
    } else if (message.kind === 'watch') {
      this.watched = message.displays;
      this.watch();
    } else {
      this.worker?.tellScreenPort(message);
    }
  }

  private readonly fromSession = (message: ToScreen): void => {
    if (message.kind === 'status') this.status = message;
    else this.lastFrames.set(message.display, message);
    if (!this.ready) return;
    if (message.kind === 'status') this.post(message);
    else this.sendFrame(message.display, message.picture);
  };

  /** Most frames repeat the one before, and the page may be at the far end of a network. */
  private sendFrame(display: string, picture: Picture): void {
    const shown = this.onPage.get(display);
    if (shown && isSamePicture(shown, picture)) {
      this.worker?.tellScreenPort({ kind: 'shown', display });
    } else {
      this.onPage.set(display, picture);
      this.post({ kind: 'frame', display, picture });
    }
  }

  private watch(): void {
    this.onPage.clear();
    this.worker?.tellScreenPort({ kind: 'watch', displays: this.visible ? this.watched : [] });
  }

  private releaseKeys(): void {
    this.worker?.tellScreenPort({ kind: 'input', event: { kind: 'keys', down: [] } });
  }

  private replay(): void {
    if (this.status) this.post(this.status);
    for (const frame of this.lastFrames.values()) this.post(frame);
    this.post({ kind: 'ended' });
  }
}
