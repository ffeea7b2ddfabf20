import { jsonChanges } from '../../protocol/json-changes';
import type { ToRegistersPage } from '../../protocol/page-requests';
import type { RegisterBodies } from '../../protocol/register-messages';
import type { ToScreen } from '../../protocol/screen-messages';
import type { SessionWorker } from '../session-worker';

type Registers = RegisterBodies['wyvern/registers'];
type Source = Pick<SessionWorker, 'ask' | 'on' | 'off'>;

export const RUNNING_REFRESH_MS = 200;

/** Keeps one page's registers fresh while they are in sight, by sending it what has changed. */
export class RegisterFeed {
  private source?: Source;
  private watched = false;
  private visible = true;
  /** Absent until the page has been sent something. */
  private onPage?: { registers?: Registers };
  private reads = 0;
  private timer?: NodeJS.Timeout;

  constructor(private readonly post: (message: ToRegistersPage) => void) {}

  /** Undefined while there is no session. */
  follow(source: Source | undefined): void {
    this.source?.off('screen', this.hear);
    this.source = source;
    source?.on('screen', this.hear);
    void this.refresh();
  }

  /** The page may have just loaded, so it is sent everything again. */
  watch(on: boolean): void {
    this.watched = on;
    this.onPage = undefined;
    void this.refresh();
  }

  setVisible(visible: boolean): void {
    this.visible = visible;
    void this.refresh();
  }

  /** A status follows every start, stop and edit. */
  private readonly hear = ({ kind }: ToScreen): void => {
    if (kind === 'status') void this.refresh();
  };

  private async refresh(): Promise<void> {
    const read = ++this.reads;
    clearTimeout(this.timer);
    if (!this.watched || !this.visible) return;
    const registers = (await this.source?.ask('wyvern/registers', {}))?.body as Registers | undefined;
    if (read !== this.reads) return;
    const [fresh, changes] = [!this.onPage, jsonChanges(this.onPage?.registers, registers)];
    this.onPage = { registers };
    if (fresh || changes.length) this.post({ kind: 'registers', fresh, changes });
    if (registers?.running) this.timer = setTimeout(() => void this.refresh(), RUNNING_REFRESH_MS);
  }
}
