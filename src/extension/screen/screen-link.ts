import type { Picture } from '../../chips/picture';
import type { FrameMessage, ScreenStatus, ToScreen } from '../../dap/screen-messages';
import { withArtifacts } from '../../machine/video/artifacts';
import { artifactPhase, type Choices } from './choices';
import type { ToLink, ToPage } from './panel-messages';
import { isSamePicture } from './same-picture';
import { centredSticks, type Outlet, type ScreenSplitter } from './screen-splitter';

/** Joins a page, which may be hidden or reloaded at any time, to a session, which may end or be replaced. */
export class ScreenLink {
  private outlet?: Outlet;
  private watched: string[] = [];
  private visible = true;
  private ready = false;
  private listening = false;
  private status?: ScreenStatus;
  private readonly lastFrames = new Map<string, Picture>();
  private readonly onPage = new Map<string, FrameMessage>();

  constructor(private readonly post: (message: ToPage) => void) {}

  attach(splitter: ScreenSplitter): void {
    if (this.outlet) this.detach();
    this.outlet = splitter.connect(this.fromSession);
    this.lastFrames.clear();
    this.outlet.tell({ kind: 'listen', on: this.listening });
    this.watch();
  }

  detach(): void {
    this.outlet?.close();
    this.outlet = undefined;
    this.post({ kind: 'ended' });
  }

  lead(): void {
    this.outlet?.lead();
  }

  /** A hidden page costs the session no drawing. */
  setVisible(visible: boolean): void {
    if (visible === this.visible) return;
    this.visible = visible;
    if (!visible) this.releaseKeys();
    this.watch();
  }

  /** The picture on show, as the page colours it. */
  picture(choices: Choices): Picture | undefined {
    const display = this.watched.at(0) ?? 'vdg';
    const picture = this.lastFrames.get(display);
    return picture && this.status && withArtifacts(picture, artifactPhase(choices, display, this.status.tv));
  }

  fromPage(message: ToLink): void {
    if (message.kind === 'ready') {
      this.ready = true;
      this.watched = [];
      this.releaseKeys();
      this.centreSticks();
      if (this.outlet) this.watch();
      else this.replay();
    } else if (message.kind === 'watch') {
      this.watched = message.displays;
      this.watch();
    } else {
      if (message.kind === 'listen') this.listening = message.on;
      this.outlet?.tell(message);
    }
  }

  private readonly fromSession = (message: ToScreen): void => {
    if (message.kind === 'status') this.status = message;
    if (message.kind === 'frame') this.lastFrames.set(message.display, message.picture);
    if (!this.ready) return;
    if (message.kind === 'frame') this.sendFrame(message);
    else this.post(message);
  };

  /** Most frames repeat the one before, and the page may be at the far end of a network. */
  private sendFrame(frame: FrameMessage): void {
    const { display, picture, scan } = frame;
    const shown = this.onPage.get(display);
    if (shown && !shown.scan && !scan && isSamePicture(shown.picture, picture)) {
      this.outlet?.tell({ kind: 'shown', display });
    } else {
      this.onPage.set(display, frame);
      this.post(frame);
    }
  }

  private watch(): void {
    this.onPage.clear();
    this.outlet?.tell({ kind: 'watch', displays: this.visible ? this.watched : [] });
  }

  private releaseKeys(): void {
    this.outlet?.tell({ kind: 'input', event: { kind: 'keys', down: [] } });
  }

  private centreSticks(): void {
    for (const event of Object.values(centredSticks())) this.outlet?.tell({ kind: 'input', event });
  }

  private replay(): void {
    if (this.status) this.post(this.status);
    for (const [display, picture] of this.lastFrames) this.post({ kind: 'frame', display, picture });
    this.post({ kind: 'ended' });
  }
}
