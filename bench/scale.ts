/** Whether time and memory grow in step with a source's length, and stay level with a session's. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { assemble } from '../src/assembler/assemble';
import { WyvernSession } from '../src/dap/session';
import { nodeFiles } from '../src/host/node/node-files';
import { writeOutput } from '../src/host/node/write-output';
import { megabytesInUse, milliseconds, repeated, type Table, timeProcess } from './measure';
import { debugging, runFor } from './workloads';

const ROUTINE_LINES = 10;
const RUNS = 3;
const LWASM_PATIENCE_S = 60;

/** Five bytes in ten lines, so that 100,000 lines fit in memory. */
function routine(n: number): string {
  return `; Routine ${n}
size${n} equ ${(n % 30) + 1}
mask${n} equ (size${n}*2+1)&$7F
 ifne size${n}
draw${n} ldb #mask${n} ; the mask
 else
 nop
 endc
 jmp >done${n}
done${n} equ *
`;
}

function assemblerRow(folder: string, lines: number): string[] {
  const [source, ours] = ['main.asm', 'main.raw'].map((name) => join(folder, name));
  writeFileSync(source, Array.from({ length: lines / ROUTINE_LINES }, (_, n) => routine(n)).join(''));
  const once = (): ReturnType<typeof assemble> => assemble(source, nodeFiles, { dialect: 'lwasm' });
  const inProcess = repeated(RUNS, () => milliseconds(once));
  const before = megabytesInUse();
  const assembly = once();
  const held = megabytesInUse() - before;
  if (assembly.diagnostics.length) throw new Error(assembly.diagnostics[0].message);

  const args = ['dist/cli.js', 'asm', source, '--dialect=lwasm', '--format=raw', '-o', ours];
  const whole = repeated(RUNS, () => timeProcess(process.execPath, args));
  const times = [inProcess, whole].map((time) => `${time.toFixed(0)} ms`);
  return [lines.toLocaleString('en'), ...times, lwasmTime(source, ours), `${held.toFixed(1)} MB`];
}

function lwasmTime(source: string, ours: string): string {
  const theirs = `${ours}.lwasm`;
  const began = performance.now();
  const { error } = spawnSync('lwasm', ['--raw', '-o', theirs, source], { timeout: 1000 * LWASM_PATIENCE_S });
  const time = performance.now() - began;
  if (error)
    return (error as NodeJS.ErrnoException).code === 'ETIMEDOUT'
      ? `over ${LWASM_PATIENCE_S} s`
      : 'not on PATH';
  if (!readFileSync(ours).equals(readFileSync(theirs))) throw new Error('lwasm made other bytes');
  return `${time.toFixed(0)} ms`;
}

function assemblerTable(): Table {
  const folder = mkdtempSync(join(tmpdir(), 'wyvern-bench-'));
  try {
    return {
      title: 'The assembler',
      head: [
        'Lines',
        'Assembling',
        '`wyvern asm`, whole process',
        'lwasm, whole process',
        'The result holds',
      ],
      rows: [10_000, 100_000].map((lines) => assemblerRow(folder, lines)),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function restartsTable(): Table {
  const session = new WyvernSession({ files: nodeFiles, writeFile: writeOutput });
  session.onDidSendMessage((message) => {
    const response = message as Partial<DebugProtocol.Response>;
    if (response.success === false) throw new Error(response.message);
  });
  const request = (command: string, args = {}): void =>
    session.handleMessage({ type: 'request', seq: 0, command, arguments: args } as DebugProtocol.Request);
  request('launch', { program: resolve('examples/sprite.asm'), stopOnEntry: true });
  request('configurationDone');
  const rows: string[][] = [];
  for (let restarts = 1; restarts <= 50; restarts++) {
    request('continue');
    request('pause');
    request('restart');
    if (restarts === 1 || restarts % 10 === 0)
      rows.push([String(restarts), `${megabytesInUse().toFixed(1)} MB`]);
  }
  session.dispose();
  return { title: 'Restarts', head: ['Restarts', 'Memory in use'], rows };
}

function hourTable(): Table {
  const session = debugging('game');
  const rows = [10, 20, 30, 40, 50, 60].map((minutes) => {
    runFor(session, 60 * minutes - session.machine.seconds);
    return [String(minutes), `${megabytesInUse().toFixed(1)} MB`];
  });
  return { title: 'An hour of emulated time', head: ['Minutes', 'Memory in use'], rows };
}

export function scaleTables(): Table[] {
  return [assemblerTable(), restartsTable(), hourTable()];
}
