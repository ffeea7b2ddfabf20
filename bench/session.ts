/** A debug session as the extension runs it: a worker thread, and a screen that acknowledges each frame. */
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Worker } from 'node:worker_threads';
import type { AdapterMessage, SessionWorker } from '../src/extension/session-worker';
import { SpareWorker } from '../src/extension/spare-worker';
import { median, type Table } from './measure';

const STARTS = 7;
/** Time for the spare worker to be replaced, as it is between one F5 and the next. */
const BETWEEN_STARTS_MS = 2000;
/** For the compiler and the collector to finish their work. */
const SETTLE_MS = 5000;
const SAMPLE_MS = 10_000;

const threads: Worker[] = [];
process.on('worker', (thread) => threads.push(thread));

/** How long the living threads have worked rather than waited. The spare one only waits. */
function busyMs(): number {
  return threads.reduce((sum, { performance }) => sum + performance.eventLoopUtilization().active, 0);
}

class Client {
  frames = 0;
  private seq = 0;

  constructor(readonly worker: SessionWorker) {
    worker.on('screen', (message) => {
      if (message.kind !== 'frame') return;
      this.frames++;
      worker.tellScreenPort({ kind: 'shown', display: message.display });
    });
  }

  /** Sends a request, and waits for the stop that it leads to or else for its response. */
  send(command: string, args: object, awaited: 'response' | 'stop' = 'response'): Promise<void> {
    const seq = ++this.seq;
    return new Promise((done, fail) => {
      const listen = (message: AdapterMessage): void => {
        if (message.type === 'response' && !message.success) fail(new Error(message.message));
        const arrived =
          message.type === 'event'
            ? awaited === 'stop' && message.event === 'stopped'
            : awaited === 'response' && message.request_seq === seq;
        if (!arrived) return;
        this.worker.off('dap', listen);
        done();
      };
      this.worker.on('dap', listen);
      this.worker.request({ type: 'request', seq, command, arguments: args });
    });
  }
}

async function stopOnEntry(spare: SpareWorker, program: string): Promise<Client> {
  const client = new Client(spare.take());
  await client.send('initialize', { adapterID: 'wyvern' });
  await client.send('launch', { program: resolve(program), stopOnEntry: true });
  await client.send('configurationDone', {}, 'stop');
  return client;
}

async function timeToFirstStop(spare: SpareWorker, program: string): Promise<string[]> {
  const times = [];
  for (let count = 0; count < STARTS; count++) {
    await sleep(BETWEEN_STARTS_MS);
    const began = performance.now();
    const client = await stopOnEntry(spare, program);
    times.push(performance.now() - began);
    client.worker.dispose();
  }
  return [`\`${program}\``, median(times).toFixed(0), Math.max(...times).toFixed(0)];
}

/** The whole process also counts the receiving of frames, and the compiler's and the collector's threads. */
async function load(client: Client): Promise<string[]> {
  await sleep(SETTLE_MS);
  const [usage, began, frames] = [process.cpuUsage(), performance.now(), client.frames];
  const busyBefore = busyMs();
  await sleep(SAMPLE_MS);
  const { user, system } = process.cpuUsage(usage);
  const seconds = (performance.now() - began) / 1000;
  return [
    `${((busyMs() - busyBefore) / 10 / seconds).toFixed(1)}%`,
    `${((user + system) / 1e4 / seconds).toFixed(1)}%`,
    ((client.frames - frames) / seconds).toFixed(0),
  ];
}

async function loadRows(spare: SpareWorker): Promise<string[][]> {
  const client = await stopOnEntry(spare, 'examples/sprite.asm');
  try {
    client.worker.tellScreenPort({ kind: 'watch', displays: ['vdg'] });
    client.worker.tellScreenPort({ kind: 'listen', on: true });
    await client.send('continue', { threadId: 1 });
    const playing = await load(client);
    await client.send('pause', { threadId: 1 }, 'stop');
    return [
      ['Real-time play, with sound', ...playing],
      ['Stopped', ...(await load(client))],
    ];
  } finally {
    client.worker.dispose();
  }
}

export async function sessionTables(): Promise<Table[]> {
  const spare = new SpareWorker(resolve('dist/worker.js'));
  try {
    const starts = [];
    for (const program of ['examples/sprite.asm', 'examples/ember/ember.asm'])
      starts.push(await timeToFirstStop(spare, program));
    return [
      { title: 'From F5 to the first stop', head: ['Program', 'Median, ms', 'Slowest, ms'], rows: starts },
      {
        title: 'Share of a core in a session of `examples/sprite.asm`',
        head: ['State', "The emulator's thread", 'The whole process', 'Frames a second'],
        rows: await loadRows(spare),
      },
    ];
  } finally {
    spare.dispose();
  }
}
