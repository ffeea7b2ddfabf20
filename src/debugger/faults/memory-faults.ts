import type { Placement } from '../../assembler/assembly';
import { hex16 } from '../../base/hex';
import type { BusWatcher } from '../../machine/watchers';
import { CARTRIDGE_START, IO_START, NOWHERE, ROM_START } from '../../machine/memory';
import type { SourceMap } from '../source/source-map';
import type { FaultScope, ReportFault } from './fault';

function pagesHolding(kind: Placement['kind'], { assembly }: SourceMap): Uint8Array {
  const pages = new Uint8Array(0x100);
  for (const placement of assembly.placements) {
    const { address, length } = placement;
    if (placement.kind === kind && length > 0) pages.fill(1, address >> 8, ((address + length - 1) >> 8) + 1);
  }
  return pages.fill(0, IO_START >> 8);
}

export function watchRomWrites({ machine }: FaultScope, report: ReportFault): BusWatcher {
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

/** `favourSpeed` leaves out the ROM's half, the stack's page, pages written in full, and code with no RMB. */
export function watchUnwritten(
  { machine, sources }: FaultScope,
  report: ReportFault,
  favourSpeed: boolean,
): BusWatcher {
  const { memory, bus } = machine.mainboard;
  const readPages = new Uint8Array(0x100).fill(1, 0, IO_START >> 8);
  if (favourSpeed) {
    const code = pagesHolding('code', sources.program);
    const reserved = pagesHolding('reserved', sources.program);
    readPages.fill(0);
    for (let page = 0; page < ROM_START >> 8; page++) {
      const start = memory.locate(page << 8);
      if (memory.unwritten.subarray(start, start + 0x100).includes(1))
        readPages[page] = reserved[page] | (1 - code[page]);
    }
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
