import { FAULT_FILTERS } from '../../src/dap/fault-filters';
import { FAULT_NAMES, FAULTS } from '../../src/debugger/faults/fault';
import { TestClient } from './test-client';

export const DEFAULT_FAULTS = FAULT_NAMES.filter((name) => FAULTS[name].byDefault);

/** A program at $4000 from its lines, which are joined with `|`. */
export const program = (lines) => ` org $4000\n${lines.replaceAll('|', '\n')}\n`;

/** Lines that point an interrupt's slot at the label `handler`. */
export const handle = (slot) => ` lda #$7E| sta ${slot}| ldx #handler| stx ${slot}+1`;
export const ON_IRQ = handle('$010C');
/** The printer's acknowledge raises a FIRQ as soon as it is strobed. */
export const RAISE_FIRQ = `${handle('$010F')}| lda #$37| sta $FF21| lda #2| sta $FF20| clr $FF20| sta $FF20| nop| nop`;
export const ON_SWI = handle('$0106');

/** Launches with the faults that are on at first, and runs to the first stop. */
export async function runToFault(lines, settings = {}) {
  const client = await new TestClient(program(lines)).open(settings);
  const filters = FAULT_FILTERS.filter((each) => each.default).map(({ filter }) => filter);
  await client.request('setExceptionBreakpoints', { filters });
  return { client, stop: await client.untilStopped('configurationDone') };
}
