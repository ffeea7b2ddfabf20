import { hex16 } from '../../base/hex';
import type { Diagnostic } from '../assembly';
import type { Report } from './report';

const MOST_WARNINGS = 20;

/** A warning at the start of each stretch of bytes that loads over earlier ones. */
export function findOverlaps(report: Report): Diagnostic[] {
  const { placements } = report;
  const warnings: Diagnostic[] = [];
  /** For each address, 1 more than the index of the placement that loads there. */
  const owners = new Int32Array(0x10000);
  let stretchEnd = -1;
  for (let index = 0; index < placements.length && warnings.length < MOST_WARNINGS; index++) {
    const { kind, loadAddress: start, length, at, origin } = placements[index];
    if (kind === 'reserved') continue;
    for (let address = Math.max(start, 0); address < Math.min(start + length, 0x10000); address++) {
      const owner = owners[address];
      owners[address] = index + 1;
      if (owner === 0) continue;
      if (address !== stretchEnd && warnings.at(-1)?.at !== at) {
        const earlier = report.describe(placements[owner - 1].at, at.file);
        const message = `This overwrites ${hex16(address)}, which is already filled ${earlier}; check the ORGs`;
        warnings.push({ severity: 'warning', code: 'overlap', message, at, length: 1, origin });
      }
      stretchEnd = address + 1;
    }
  }
  return warnings;
}
