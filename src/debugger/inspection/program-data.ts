/** Which of a program's symbols are variables, and the type and the home of each. */
import type { AssemblySymbol, StructLayout } from '../../assembler/assembly';
import { ROM_START } from '../../machine/memory';
import type { SourceMap } from '../source/source-map';
import type { ChipScope } from './chips';
import { Declarations } from './declarations';
import { type Equated, findEquated } from './equated-variables';
import type { Home, Place } from './homes';
import type { Items } from './item-parts';
import { shiftOf } from './moved-variables';

export interface ProgramVariable extends Items {
  symbol: AssemblySymbol;
}

const declarations = new WeakMap<SourceMap, Declarations>();
const equates = new WeakMap<SourceMap, Map<AssemblySymbol, Equated>>();
const firmwareSymbols = new WeakMap<SourceMap, Set<AssemblySymbol>>();

function kept<Value>(cache: WeakMap<SourceMap, Value>, map: SourceMap, make: () => Value): Value {
  const value = cache.get(map) ?? make();
  cache.set(map, value);
  return value;
}

function declarationsOf(map: SourceMap, { machine, sources }: ChipScope): Declarations {
  return kept(declarations, map, () => {
    const { cartridge } = machine.config.roms;
    return new Declarations(map.assembly, map === sources.firmware ? 'rom' : { cartridge });
  });
}

function declaring(symbol: AssemblySymbol, scope: ChipScope): Declarations {
  const { program, firmware } = scope.sources;
  const inFirmware = kept(firmwareSymbols, firmware, () => new Set(firmware.assembly.symbols)).has(symbol);
  return declarationsOf(inFirmware ? firmware : program, scope);
}

/** By address. A struct's fields are not among them. */
export function programVariables(scope: ChipScope): ProgramVariable[] {
  const { program } = scope.sources;
  const { variables } = declarationsOf(program, scope);
  return program.assembly.symbols
    .flatMap((symbol) => {
      const items =
        symbol.kind === 'label' ? asMoved(variables.get(symbol), symbol, scope) : equatedItems(symbol, scope);
      return items ? [{ symbol, ...items }] : [];
    })
    .sort((a, b) => a.address - b.address);
}

/** Nothing for a label of code or a plain constant. */
export function variableItems(symbol: AssemblySymbol, scope: ChipScope): Items | undefined {
  if (symbol.kind !== 'label') return equatedItems(symbol, scope);
  return asMoved(declaring(symbol, scope).itemsOf(symbol), symbol, scope);
}

/** Nothing for a plain constant. */
export function homeOf(symbol: AssemblySymbol, scope: ChipScope): Home | undefined {
  const items = variableItems(symbol, scope);
  return items || symbol.kind !== 'label' ? items?.home : declaring(symbol, scope).homeOf(symbol);
}

/** The rest of the data at a place that was not reached by its name. */
export function declaredItems({ address, home }: Place, scope: ChipScope): Items | undefined {
  const { sources } = scope;
  const map =
    home === undefined ? sources.mapAt(address) : home === 'rom' ? sources.firmware : sources.program;
  const items = declarationsOf(map, scope).at(address);
  return items && { ...items, home };
}

export function structNamed(name: string, { sources }: ChipScope): StructLayout | undefined {
  return sources.symbol(`sizeof{${name}}`)?.struct;
}

function asMoved(items: Items | undefined, label: AssemblySymbol, scope: ChipScope): Items | undefined {
  const shift = items && shiftOf(label, scope);
  return shift ? { ...items, address: items.address + shift, home: 'reserved' } : items;
}

function equatedItems(symbol: AssemblySymbol, scope: ChipScope): Items | undefined {
  const { program } = scope.sources;
  const use = kept(equates, program, () => findEquated(program)).get(symbol);
  if (!use) return undefined;
  const { model, mainboard } = scope.machine;
  const { name, value: address, local } = symbol;
  const home = declarationsOf(program, scope).homeAt(address, 'reserved');
  // An address under the ROM that is only ever read is most likely one of the ROM's own.
  const meansRam = address < ROM_START || use.written || program.placementAt(address) !== undefined;
  if (!mainboard.bus.isRam(address) && !(meansRam && home === 'reserved' && address < model.ramSize))
    return undefined;
  return { address, home, itemSize: use.itemSize, count: 1, name: local ? undefined : name };
}
