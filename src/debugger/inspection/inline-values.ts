/** The registers and variables that the lines around a stop use. */
import type { Placement } from '../../assembler/assembly';
import { formatValue } from '../../base/describe-number';
import { isCpuRegister } from '../../chips/mc6809/register-names';
import { disassemble } from '../../isa/disassemble';
import { accessSize, registersOf } from '../../isa/operand-use';
import { stackTrace, type TraceEntry } from '../calls/stack-trace';
import type { Debugger } from '../debugger';
import { compileOperand } from '../expressions/operand-address';
import { accessesVariable } from './accessed-variable';
import { cpuView } from './cpu-view';
import { showItems } from './data-items';
import { variableItems } from './program-data';

const INSTRUCTIONS_BEFORE = 8;
const INSTRUCTIONS_AFTER = 2;

/** Each value is given once, on the nearest line that uses it. A caller's registers are gone, so it gets none. */
export function inlineValues(
  session: Debugger,
  { address, at }: TraceEntry,
): { line: number; text: string }[] {
  if (!at) return [];
  const innermost = address === stackTrace(session)[0].address;
  const byLine = new Map<number, string[]>();
  const given = new Set<string>();
  for (const placement of neighbours(session, address)) {
    if (placement.at.file !== at.file || Math.abs(placement.at.line - at.line) > 4 * INSTRUCTIONS_BEFORE)
      continue;
    const values = [
      ...(innermost ? registerValues(session, placement) : []),
      ...variableValues(session, placement),
    ];
    const unseen = [...new Set(values)].filter((value) => !given.has(value));
    const fresh = [...alteration(session, placement), ...unseen];
    for (const value of fresh) given.add(value);
    if (fresh.length) byLine.set(placement.at.line, [...(byLine.get(placement.at.line) ?? []), ...fresh]);
  }
  return [...byLine]
    .map(([line, values]) => ({ line, text: values.join(', ') }))
    .sort((a, b) => a.line - b.line);
}

/** The instruction itself, then those before it, then those after, each with the address that it has in memory. */
function neighbours({ sources }: Debugger, address: number): Placement[] {
  const seen = sources.at(address);
  if (!seen) return [];
  const { placements } = seen.map.blockOf(seen.placement);
  const walk = (index: number, most: number, step: number): Placement[] => {
    const placement = index < 0 ? undefined : placements.at(index);
    if (most === 0 || placement?.kind !== 'code') return [];
    const inMemory = { ...placement, address: placement.address + seen.shift };
    return sources.placementAt(inMemory.address) === placement
      ? [inMemory, ...walk(index + step, most - 1, step)]
      : [];
  };
  const own = placements.indexOf(seen.placement);
  return [...walk(own, INSTRUCTIONS_BEFORE + 1, -1), ...walk(own + 1, INSTRUCTIONS_AFTER, 1)];
}

/** What the program has made of an instruction. */
function alteration({ machine, sources }: Debugger, { address }: Placement): string[] {
  return sources.at(address)?.altered ? [`now ${disassemble((at) => machine.peek(at), address).text}`] : [];
}

function registerValues(session: Debugger, { address }: Placement): string[] {
  const { machine } = session;
  const { mnemonic, operand, instruction } = disassemble((at) => machine.peek(at), address);
  const names = [...registersOf(mnemonic), ...operand.split(/[-+,[\]]/).filter(isCpuRegister)];
  const { registers } = cpuView(session.machine, session.sources);
  const values = names.flatMap((name) =>
    registers
      .filter((register) => register.name === name.toUpperCase() && name !== 'pc')
      .map((register) => `${register.name} = ${name === 'cc' ? register.meaning : formatValue(register)}`),
  );
  // Only the instruction about to run has its index register as it will use it.
  const itemSize = accessSize(mnemonic);
  const effective =
    address === machine.cpu.pc &&
    itemSize &&
    instruction?.mode === 'indexed' &&
    compileOperand(operand, session);
  if (effective)
    values.push(
      `${operand} → ${showItems(machine, { address: effective().address, itemSize, count: 1 }, 'hex')}`,
    );
  return values;
}

function variableValues(session: Debugger, placement: Placement): string[] {
  const symbols = session.sources.mapAt(placement.address).uses.inOperand(placement);
  const instruction = disassemble((at) => session.machine.peek(at), placement.address);
  return symbols.flatMap((symbol) => {
    const items = variableItems(symbol, session);
    if (!items || items.count > 4 || !accessesVariable(instruction, symbol, items)) return [];
    // Registers are shown in capitals, so a variable that is spelled like one is marked as an operand.
    const mark = isCpuRegister(symbol.name.toLowerCase()) && !isCpuRegister(symbol.name) ? '>' : '';
    return [`${mark}${symbol.name} = ${showItems(session.machine, items, 'hex')}`];
  });
}
