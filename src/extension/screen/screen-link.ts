import { type Picture, VDG_NAME } from '../../chips/picture';
import type { FrameMessage, MatrixStatus, ScreenStatus, ToScreen } from '../../protocol/screen-messages';
import { withArtifacts } from '../../machine/video/artifacts';
import { artifactPhase, type Choices } from '../../protocol/choices';
import type { ToLink, ToPage } from '../../protocol/panel-messages';
import { centredSticks, type Outlet, type ScreenSplitter } from './screen-splitter';
import { UpdateSender } from './update-sender';

/** Joins a page, which may be hidden or reloaded at any time, to a session, which may end or be replaced. */
export class ScreenLink {
  private outlet?: Outlet;
  private watched: string[] = [];
  private visible = true;
  private ready = false;
  private listening = false;
  private watchesMatrix = false;
  private status?: ScreenStatus;
  private matrix?: MatrixStatus;
  private readonly lastFrames = new Map<string, FrameMessage>();
  private readonly updates = new UpdateSender((update) => this.post(update));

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
    this.updates.flush();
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
    const display = this.watched.at(0) ?? VDG_NAME;
    const picture = this.lastFrames.get(display)?.picture;
    return picture && this.status && withArtifacts(picture, artifactPhase(choices, display, this.status.tv));
  }

  fromPage(message: ToLink): void {
    switch (message.kind) {
      case 'ready':
        this.ready = true;
        this.watched = [];
        this.watchesMatrix = false;
        this.releaseKeys();
        this.centreSticks();
        this.resend();
        break;
      case 'received':
        if (!this.updates.settle(message)) this.resend();
        break;
      case 'watch':
        this.watched = message.displays;
        this.watch();
        break;
      case 'watchMatrix':
        this.watchesMatrix = message.on;
        this.sendMatrix();
        break;
      case 'advanceFrame':
      case 'advanceLine':
      case 'scrub':
        this.outlet?.tell({ ...message, display: this.watched.at(0) });
        break;
      default:
        if (message.kind === 'listen') this.listening = message.on;
        this.outlet?.tell(message);
    }
  }

  private readonly fromSession = (message: ToScreen): void => {
    if (message.kind === 'status') this.status = message;
    if (message.kind === 'matrix') this.matrix = message;
    if (message.kind === 'frame') this.lastFrames.set(message.display, message);
    if (!this.ready) return;
    if (message.kind === 'status') this.post(message);
    else if (message.kind === 'matrix') this.sendMatrix();
    else this.updates.send(message);
  };

  /** While a program polls the keys, the matrix differs in almost every frame. */
  private sendMatrix(): void {
    if (this.matrix && this.watchesMatrix) this.updates.send(this.matrix);
  }

  private resend(): void {
    if (this.outlet) this.watch();
    else this.replay();
  }

  /** The session answers with all that the page shows. */
  private watch(): void {
    if (!this.outlet) return;
    this.updates.startAfresh();
    this.outlet.tell({ kind: 'watch', displays: this.visible ? this.watched : [] });
  }

  private releaseKeys(): void {
    this.outlet?.tell({ kind: 'input', event: { kind: 'keys', down: [] } });
  }

  private centreSticks(): void {
    for (const event of Object.values(centredSticks())) this.outlet?.tell({ kind: 'input', event });
  }

  private replay(): void {
    this.updates.startAfresh();
    if (this.status) this.post(this.status);
    for (const { display, picture, blank } of this.lastFrames.values()) {
      this.updates.send({ kind: 'frame', display, picture, blank });
      this.updates.flush();
    }
    this.post({ kind: 'ended' });
  }
}
