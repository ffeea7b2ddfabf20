import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** Stands between the browser and code-server on loopback, as a network would. It loses nothing. */
export class SlowProxy {
  /** Both hold for each direction, and can be changed at any time. */
  delayMs = 0;
  bytesPerSecond = Infinity;
  /** In both directions together. */
  bytes = 0;

  /** Returns the address to use in place of `target`. */
  async serve(target) {
    const server = createServer({ noDelay: true }, (near) => {
      const far = connect({ host: target.hostname, port: target.port, noDelay: true });
      this.#carry(near, far);
      this.#carry(far, near);
    });
    await once(server.listen(0, '127.0.0.1').unref(), 'listening');
    return new URL(`http://127.0.0.1:${server.address().port}`);
  }

  #carry(from, to) {
    let freeAt = 0;
    let delivered = Promise.resolve();
    const later = (length, deliver) => {
      freeAt = Math.max(freeAt, performance.now()) + (1000 * length) / this.bytesPerSecond;
      const wait = freeAt + this.delayMs - performance.now();
      const due = wait > 0 && new Promise((resolve) => setTimeout(resolve, wait));
      delivered = delivered.then(() => due).then(deliver);
    };
    from.on('data', (chunk) => {
      this.bytes += chunk.length;
      later(chunk.length, () => to.write(chunk));
    });
    from.on('close', () => later(0, () => to.end()));
    from.on('error', () => to.destroy());
  }
}
