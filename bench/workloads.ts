import { resolve } from 'node:path';
import { assemble } from '../src/assembler/assemble';
import { Debugger } from '../src/debugger/debugger';
import { FAULT_NAMES, FAULTS } from '../src/debugger/faults/fault';
import { writeRaw } from '../src/formats/raw';
import { nodeFiles } from '../src/host/node/node-files';
import { Machine } from '../src/machine/machine';

export const WORKLOADS = ['busy', 'game', 'raster', 'fast'];
/** Every workload runs on a CoCo, which is what MAME gets right. */
export const FRAMES_A_SECOND = 14_318_180 / 912 / 262;

export function workload(name: string): { rom: Uint8Array; unused: number } {
  const { image, symbols, diagnostics } = assemble(resolve('bench/workloads', `${name}.asm`), nodeFiles, {
    dialect: 'lwasm',
  });
  if (diagnostics.length) throw new Error(`${name}: ${diagnostics[0].message}`);
  return { rom: writeRaw(image), unused: symbols.find((symbol) => symbol.name === 'unused')?.value ?? 0 };
}

/** Running and drawing, with history, the default faults, 50 breakpoints and a data breakpoint. */
export function debugging(name: string, boards: string[] = []): Debugger {
  const { rom, unused } = workload(name);
  const machine = new Machine({ machine: 'coco2', roms: { system: rom }, boards });
  machine.displays[0].drawing = true;
  const build = { settings: {}, diagnostics: [] };
  const session = new Debugger({ machine, build, warnings: [], start: { cycles: 0, frames: 0 } });
  session.tripwires.setFaults(FAULT_NAMES.filter((fault) => FAULTS[fault].byDefault));
  session.tripwires.setBreakpoints('all', [
    ...Array.from({ length: 50 }, (_, id) => ({ id, kind: 'instruction' as const, address: unused + id })),
    { id: 50, kind: 'data', dataId: '0', access: 'write' },
  ]);
  session.start();
  return session;
}

/** A frame at a time, as the adapter does. */
export function runFor(session: Debugger, seconds: number): void {
  const { machine } = session;
  for (const end = machine.seconds + seconds; machine.seconds < end;) {
    if (session.run(machine.cycles + machine.cyclesPerFrame))
      throw new Error(`it stopped: ${JSON.stringify(session.stop)}`);
  }
}
