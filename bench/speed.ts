import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { BOARD_TYPES } from '../src/boards/catalogue';
import { nodeFiles } from '../src/host/node/node-files';
import { Machine } from '../src/machine/machine';
import { build } from '../src/project/build';
import { launch } from '../src/project/launch';
import { saveState } from '../src/project/states/saved-states';
import { median, type Table, timeProcess } from './measure';
import { FRAMES_A_SECOND, workload, WORKLOADS } from './workloads';

const SECONDS = 120;
const BOARD_SECONDS = 60;
const ROUNDS = 5;

/** Every other board's example has the board's name. */
const BOARD_EXAMPLES: Record<string, string> = { dtda: 'text80' };

function findMame(): string {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/games'];
  const mame = folders.map((folder) => join(folder, 'mame')).find(existsSync);
  if (!mame) throw new Error('MAME is not on PATH. On Debian: apt-get install mame');
  return mame;
}

function timeMame(folder: string, rom: Uint8Array): number {
  mkdirSync(join(folder, 'coco2'), { recursive: true });
  writeFileSync(join(folder, 'coco2/extbas11.rom'), rom.subarray(0, 0x2000));
  writeFileSync(join(folder, 'coco2/bas12.rom'), rom.subarray(0x2000));
  const args = ['coco2', '-rompath', folder, '-ext', '', '-video', 'none', '-sound', 'none', '-nothrottle'];
  const env = { ...process.env, HOME: folder, SDL_VIDEODRIVER: 'dummy', SDL_AUDIODRIVER: 'dummy' };
  return timeProcess(findMame(), [...args, '-skip_gameinfo', '-str', `${SECONDS}`], { cwd: folder, env });
}

function timeWyvern(seconds: number, args: string[]): number {
  const frames = `${Math.round(seconds * FRAMES_A_SECOND)}`;
  return timeProcess(process.execPath, [
    'dist/cli.js',
    'run',
    '--machine',
    'coco2',
    '--draw-every-frame',
    '--frames',
    frames,
    ...args,
  ]);
}

function timeDebugger(name: string, ...flags: string[]): number {
  return Number(execFileSync(process.execPath, ['dist/bench/one-session.js', name, `${SECONDS}`, ...flags]));
}

/** The measures take turns, so that a busy moment falls on all alike. Each gives a multiple of real time. */
function inTurns(seconds: number, measures: (() => number)[]): number[] {
  const rounds = Array.from({ length: ROUNDS }, () =>
    measures.map((measure) => (seconds * 1000) / measure()),
  );
  return measures.map((_, index) => median(rounds.map((round) => round[index])));
}

/** A saved state in which the busy workload runs, beside a board that shows what its example left on it. */
function busyWithBoard(folder: string, board: string): string {
  const program = `examples/${BOARD_EXAMPLES[board] ?? board}.asm`;
  const example = launch(build({ program, machine: 'coco2' }, process.cwd(), nodeFiles), nodeFiles).machine;
  const machine = new Machine({ ...example.config, roms: { system: workload('busy').rom } });
  example.run({ frames: 300 });
  machine.restore(example.save());
  machine.cpu.reset();
  machine.step();
  const path = join(folder, `${board}.wyvernstate`);
  writeFileSync(
    path,
    saveState({ machine, build: { settings: {} }, start: { cycles: 0, frames: 0 } }, [], path),
  );
  return path;
}

export function speedTables(): Table[] {
  const folder = mkdtempSync(join(tmpdir(), 'wyvern-bench-'));
  const beside = (speed: number, mame: number): string =>
    `${speed.toFixed(0)}× (${(speed / mame).toFixed(2)} of MAME)`;
  try {
    const speeds = WORKLOADS.map((name) => {
      const { rom } = workload(name);
      writeFileSync(join(folder, 'system.rom'), rom);
      return inTurns(SECONDS, [
        () => timeMame(folder, rom),
        () => timeWyvern(SECONDS, ['--rom', join(folder, 'system.rom')]),
        () => timeDebugger(name),
        () => timeDebugger(name, 'restarted'),
      ]);
    });
    const [[mameBusy]] = speeds;
    return [
      {
        title: 'Speed, in multiples of real time',
        head: ['Workload', 'MAME', '`wyvern run`', 'In the debugger', 'After a restart'],
        rows: speeds.map(([mame, ...ours], index) => [
          WORKLOADS[index],
          `${mame.toFixed(0)}×`,
          ...ours.map((speed) => beside(speed, mame)),
        ]),
      },
      {
        title: 'With a board fitted and drawn',
        head: ['Board', '`wyvern run`'],
        rows: BOARD_TYPES.map(({ name }) => {
          const state = busyWithBoard(folder, name);
          return [
            name,
            beside(inTurns(BOARD_SECONDS, [() => timeWyvern(BOARD_SECONDS, [state])])[0], mameBusy),
          ];
        }),
      },
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
