/** Every line for the terminal goes through here, as labels, paths and messages can hold escape codes. */
import { printable } from '../base/printable';

const ERASE_LINE = '\r\x1b[K';
let status = '';

export function print(line: string): void {
  showStatus('');
  console.log(printable(line));
}

export function printError(line: string): void {
  showStatus('');
  console.error(printable(line));
}

/** A line that the next one replaces. It goes to standard error, and only if that is a terminal. */
export function showStatus(line: string): void {
  if (line === status || !process.stderr.isTTY || process.env.TERM === 'dumb') return;
  status = line;
  // A line that wrapped could not be erased.
  process.stderr.write(ERASE_LINE + line.slice(0, (process.stderr.columns || Infinity) - 1));
}

/** For when the reader has had enough, as `head` does. Windows calls a closed pipe EOF. */
export function endQuietlyOnClosedPipe(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      if (!['EPIPE', 'EOF', 'ECONNRESET'].includes(error.code ?? '')) throw error;
      // A server can do without its log, but not without its client.
      if (stream === process.stdout) process.exit();
    });
  }
}
