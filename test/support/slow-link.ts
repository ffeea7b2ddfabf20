import { EventEmitter } from 'node:events';
import { onTestFinished, vi } from 'vitest';
import { parseFromPage } from '../../src/protocol/panel-messages';
import { ScreenLink } from '../../src/extension/screen/screen-link';
import { ScreenSplitter } from '../../src/extension/screen/screen-splitter';
import { UpdateReceiver } from '../../webview/update-receiver';

const FRAME_MS = 20;

/** The JSON and the buffers, as VS Code sends them. */
export function bytesPosted(message) {
  let buffers = 0;
  const text = JSON.stringify(message, (_, value) => {
    if (!ArrayBuffer.isView(value)) return value;
    buffers += value.buffer.byteLength;
    return null;
  });
  return text.length + buffers;
}

/** A panel's link and its page, with a network between them. Time is simulated, and passes a frame at a time. */
export class SlowLink {
  bytes = 0;
  posted = [];
  /** What the page has been given, by kind. */
  page = { frame: [], sound: [], matrix: [], timeline: [], other: [] };
  /** The page takes no messages, and later takes them all. */
  frozen = false;
  #unread = [];
  #freeAt = 0;
  #latest = new Map();

  constructor({ roundTripMs = 0, bytesPerSecond = Infinity } = {}) {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    Object.assign(this, { roundTripMs, bytesPerSecond });
    this.link = new ScreenLink((message) => this.#carry(message));
    this.newSession();
    this.reload();
    this.wait(20);
  }

  /** It answers `watch` with its latest frame, as the feed does. */
  newSession() {
    this.#latest.clear();
    const tellScreenPort = ({ kind, displays }) => {
      if (kind === 'watch') setTimeout(() => displays.forEach((name) => this.#repeat(name)));
    };
    this.worker = Object.assign(new EventEmitter(), { tellScreenPort });
    this.link.attach(new ScreenSplitter(this.worker));
  }

  /** A new page gets whatever was on its way to the old one. */
  reload() {
    this.loseState();
    this.fromPage({ kind: 'ready' });
    this.fromPage({ kind: 'watch', displays: ['vdg'] });
  }

  loseState() {
    const kinds = Object.keys(this.page);
    const parts = Object.fromEntries(kinds.map((kind) => [kind, (part) => this.page[kind].push(part)]));
    this.receiver = new UpdateReceiver((receipt) => this.fromPage(receipt), parts);
  }

  fromPage(message) {
    setTimeout(() => this.link.fromPage(parseFromPage(message)), this.roundTripMs / 2);
  }

  /** The session sends these, and a frame passes. */
  frame(...messages) {
    for (const message of messages) {
      if (message.kind === 'frame') this.#latest.set(message.display, message);
      this.worker.emit('screen', message);
    }
    this.wait(1);
  }

  wait(frames) {
    this.#read();
    vi.advanceTimersByTime(frames * FRAME_MS);
  }

  #repeat(display) {
    if (this.#latest.has(display)) this.worker.emit('screen', this.#latest.get(display));
  }

  #carry(message) {
    const [now, length] = [performance.now(), bytesPosted(message)];
    this.bytes += length;
    this.posted.push(message);
    this.#freeAt = Math.max(this.#freeAt, now) + (1000 * length) / this.bytesPerSecond;
    const arrive = () => {
      this.#unread.push(message);
      this.#read();
    };
    setTimeout(arrive, Math.ceil(this.#freeAt - now + this.roundTripMs / 2));
  }

  #read() {
    for (const message of this.frozen ? [] : this.#unread.splice(0)) {
      if (message.kind === 'update') this.receiver.receive(message);
      else this.page.other.push(message);
    }
  }
}
