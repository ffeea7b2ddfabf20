/** V8's CPU profile, as the Chrome DevTools Protocol defines it and VS Code's and Chrome's viewers read it. */

export interface ProfiledCall {
  name: string;
  /** Lines count from 1. */
  at?: { file: string; line: number };
  /** Indexes into the list of calls, whose first is the root. */
  children: number[];
}

/** An unbroken time with one call innermost. */
export interface ProfiledTime {
  call: number;
  microseconds: number;
}

export function writeCpuProfile(calls: readonly ProfiledCall[], times: readonly ProfiledTime[]): string {
  const hits = calls.map(() => 0);
  for (const { call, microseconds } of times) hits[call] += microseconds;
  const files = [...new Set(calls.map(({ at }) => at?.file))];
  const nodes = calls.map(({ name, at, children }, index) => ({
    id: index + 1,
    callFrame: {
      functionName: name,
      scriptId: String(at ? files.indexOf(at.file) + 1 : 0),
      url: at ? urlOf(at.file) : '',
      lineNumber: at ? at.line - 1 : -1,
      columnNumber: at ? 0 : -1,
    },
    // Chrome shares the time out by hits, and VS Code by samples.
    hitCount: hits[index],
    children: children.map((child) => child + 1),
  }));
  // A sample lasts until the next, so one more marks the end.
  const samples = [...times, ...times.slice(-1)].map(({ call }) => call + 1);
  const timeDeltas = times.length ? [0, ...times.map(({ microseconds }) => microseconds)] : [];
  const endTime = hits.reduce((sum, each) => sum + each, 0);
  return JSON.stringify({ nodes, startTime: 0, endTime, samples, timeDeltas });
}

function urlOf(path: string): string {
  const escaped = encodeURI(path).replace(/[?#]/g, encodeURIComponent);
  if (/^[a-z]:\//i.test(path)) return `file:///${escaped}`;
  if (path.startsWith('//')) return `file:${escaped}`;
  return path.startsWith('/') ? `file://${escaped}` : escaped;
}
