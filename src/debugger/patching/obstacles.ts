/** Why an edit cannot be written into the running program. */
import type { AssemblySymbol, Placement } from '../../assembler/assembly';
import { hex16 } from '../../base/hex';
import type { Machine } from '../../machine/machine';
import type { CallStack } from '../calls/call-stack';
import { LineChanges } from '../source/line-changes';
import { macroCalls, type SourceMap } from '../source/source-map';
import { fileAndLine } from '../source/sources';

export interface Patch {
  old: SourceMap;
  edited: SourceMap;
  addresses: readonly number[];
}

export function obstacleTo(patch: Patch, machine: Machine, callStack: CallStack): string | undefined {
  const moved = movedLabel(patch.old.assembly.symbols, patch.edited.assembly.symbols);
  if (moved || patch.addresses.length === 0) return moved;
  const inUse = [machine.cpu.pc, ...Array.from(callStack.frames(), ({ returnAddress }) => returnAddress)];
  return outOfPlace(patch, machine) ?? shiftedInstruction(patch, inUse) ?? copied(patch, machine);
}

function movedLabel(before: AssemblySymbol[], after: AssemblySymbol[]): string | undefined {
  const [old, edited] = [before, after].map((symbols) => {
    const addresses = new Map<string, Set<number>>();
    for (const { kind, name, value } of symbols)
      if (kind === 'label') addresses.set(name, (addresses.get(name) ?? new Set()).add(value));
    return addresses;
  });
  for (const [name, addresses] of old) {
    // A local label's name may be used again, or once less, without any of them moving.
    const now = edited.get(name) ?? addresses;
    const [fewer, more] = now.size < addresses.size ? [now, addresses] : [addresses, now];
    if ([...fewer].some((address) => !more.has(address))) return `the label ${name} has moved`;
  }
  return undefined;
}

function outOfPlace({ old, edited, addresses }: Patch, machine: Machine): string | undefined {
  const { bus, memory } = machine.mainboard;
  const peek = (address: number): number => machine.peek(address);
  for (const address of addresses) {
    const made = edited.madeAt(address);
    const reached = bus.isOverlaid(address) || memory.locateRam(address) === address;
    if (!reached || made.length !== 1 || made[0].placement.loadAddress !== made[0].placement.address)
      return `the bytes loaded at ${hex16(address)} are in ROM, or run somewhere else`;
    const line = old.placementAt(address);
    if (line?.kind === 'code' && old.recogniser.at(address, peek)?.placement !== line)
      return `the program has overwritten the code at ${fileAndLine(line.at)}`;
  }
  return undefined;
}

/** Between two labels, instructions can still shift under PC or a return address. */
function shiftedInstruction({ old, edited }: Patch, inUse: readonly number[]): string | undefined {
  const changes = new Map<string, LineChanges>();
  const changesIn = (file: string): LineChanges => {
    const found = changes.get(file) ?? new LineChanges(old.textOf(file) ?? '', edited.textOf(file) ?? '');
    changes.set(file, found);
    return found;
  };
  const isSameLine = (was: Placement, now: Placement): boolean => {
    const [before, after] = [was, now].map((each) => [...macroCalls(each), each].map(({ at }) => at));
    return (
      before.length === after.length &&
      before.every(({ file, line }, depth) => {
        const { first, last } = changesIn(file).standIns(line);
        return file === after[depth].file && after[depth].line >= first && after[depth].line <= last;
      })
    );
  };
  for (const address of new Set(inUse)) {
    const [was, now] = [old.placementAt(address), edited.placementAt(address)];
    if (was && !(now?.address === was.address && isSameLine(was, now)))
      return `the instruction at ${fileAndLine(was.at)}, which is about to run, has moved`;
  }
  return undefined;
}

/** Copied data cannot be recognised, so it is taken to have gone wherever the code before it has. */
function copied({ old, addresses }: Patch, { mainboard }: Machine): string | undefined {
  const changed = new Set<Placement>();
  const edited = new Set(addresses.flatMap((address) => old.linesAt(address)));
  let code: Placement | undefined;
  for (const line of old.lines) {
    if (line.index === 0) code = undefined;
    if (line.placement.kind === 'code') code = line.placement;
    if (code && edited.has(line)) changed.add(code);
  }
  const opcodes = new Set(Array.from(changed, ({ offset }) => old.assembly.bytes[offset]));
  const { ram } = mainboard.memory;
  const peek = (offset: number): number => ram[offset];
  for (let offset = 0; offset < ram.length; offset++) {
    const seen = opcodes.has(ram[offset]) ? old.recogniser.at(offset, peek) : undefined;
    const line = seen?.shift && [seen.placement, ...seen.twins].find((each) => changed.has(each));
    if (line) return `the program has copied the code at ${fileAndLine(line.at)} to ${hex16(offset)}`;
  }
  return undefined;
}
