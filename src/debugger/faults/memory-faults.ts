import type { Placement } from '../../assembler/assembly';
import { hex16 } from '../../base/hex';
import type { BusWatcher } from '../../machine/bus';
import { CARTRIDGE_START, IO_START, NOWHERE, ROM_START } from '../../machine/memory';
import type { EvaluationScope } from '../expressions/evaluate';
import type { ReportFault } from './fault';

/** The most that one instruction or interrupt pushes. */
const LONGEST_PUSH = 12;

function pagesWhere(test: (address: number) => boolean): Uint8Array {
  const pages = new Uint8Array(0x100);
  for (let address = 0; address < IO_START; address++)
    if (!pages[address >> 8] && test(address)) pages[address >> 8] = 1;
  return pages;
}

export function watchRomWrites({ machine }: EvaluationScope, report: ReportFault): BusWatcher {
  const { bus } = machine.mainboard;
  return {
    writePages: new Uint8Array(0x100).fill(1, ROM_START >> 8, IO_START >> 8),
    write(target) {
      if (bus.isRam(target)) return;
      const place = target < CARTRIDGE_START ? 'ROM' : 'the cartridge space';
      const message = `${hex16(target)} is in ${place}, so writing to it changes nothing`;
      report({ name: 'romWrite', message, address: machine.cpu.instructionAddress });
    },
  };
}

export function watchStack({ machine, sources }: EvaluationScope, report: ReportFault): BusWatcher {
  const isCode = (address: number): boolean => sources.program.placementAt(address)?.kind === 'code';
  const { cpu } = machine;
  return {
    writePages: pagesWhere(isCode),
    write(target) {
      if (target > cpu.s || target < cpu.s - LONGEST_PUSH || !isCode(target)) return;
      const message =
        `the stack has grown down to ${hex16(target)} and is overwriting the code at ${sources.whereIs(target)}; ` +
        'look for a push with no pull, or a call that never returns';
      report({ name: 'stackIntoCode', message, address: cpu.instructionAddress });
    },
  };
}

/** `favourSpeed` leaves out the ROM's half, the stack's page, pages written in full, and code with no RMB. */
export function watchUnwritten(
  { machine, sources }: EvaluationScope,
  report: ReportFault,
  favourSpeed: boolean,
): BusWatcher {
  const { memory, bus } = machine.mainboard;
  const holding = (kind: Placement['kind']): Uint8Array =>
    pagesWhere((address) => sources.program.placementAt(address)?.kind === kind);
  const readPages = new Uint8Array(0x100).fill(1, 0, IO_START >> 8);
  if (favourSpeed) {
    const [code, reserved] = [holding('code'), holding('reserved')];
    const unwritten = pagesWhere(
      (address) => address < ROM_START && memory.unwritten[memory.locate(address)] === 1,
    );
    readPages.set(unwritten.map((some, page) => some & (reserved[page] | (1 - code[page]))));
    readPages[machine.cpu.s >> 8] = 0;
  }
  return {
    readPages,
    read(source) {
      const index = memory.locateRam(source);
      if (index === NOWHERE || !memory.unwritten[index] || bus.isOverlaid(source)) return;
      const name = sources.describe(source);
      const message =
        `${name ? `${name} (${hex16(source)})` : hex16(source)} is read before anything has been written to it; ` +
        'on a real machine it could hold anything';
      report({ name: 'unwrittenRead', message, address: machine.cpu.instructionAddress });
    },
  };
}
