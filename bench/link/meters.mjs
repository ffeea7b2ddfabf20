import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

/** Linux counts a thread's time in hundredths of a second. */
const TICKS_A_SECOND = 100;

/** Runs in a page. Counts from its first call the pictures that come and are painted, and the messages as VS Code encodes them. */
export function pageCounts() {
  if (globalThis.counts) return globalThis.counts;
  const counts = (globalThis.counts = { arrived: 0, drawn: 0, posted: 0 });
  globalThis.addEventListener('message', ({ data }) => {
    const text = JSON.stringify(data, (_, value) => {
      if (!ArrayBuffer.isView(value)) return value;
      counts.posted += value.buffer.byteLength;
      return null;
    });
    counts.posted += text.length;
    if (data.frame) counts.arrived++;
  });
  const { prototype } = globalThis.CanvasRenderingContext2D;
  const { putImageData } = prototype;
  prototype.putImageData = function (...args) {
    counts.drawn++;
    putImageData.apply(this, args);
  };
  return counts;
}

/** The time that the main thread of the extension host under this process has had. */
export function hostThreadSeconds() {
  const pid = extensionHost();
  const fields = readFileSync(`/proc/${pid}/task/${pid}/stat`, 'utf8').split(') ').at(-1).split(' ');
  const [user, system] = fields.slice(11, 13).map(Number);
  return (user + system) / TICKS_A_SECOND;
}

function extensionHost() {
  for (let parents = [process.pid]; ;) {
    const listing = execFileSync('pgrep', ['--list-full', '--parent', parents.join()], { encoding: 'utf8' });
    const children = listing.trim().split('\n');
    const host = children.find((line) => line.includes('--type=extensionHost'));
    if (host) return parseInt(host);
    parents = children.map((line) => parseInt(line));
  }
}
