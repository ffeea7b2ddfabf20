import type { AssemblySymbol } from '../../assembler/assembly';
import type { AddressSpace } from './address-spaces';
import type { ChipScope } from './chips';
import { locate, RAM } from './homes';
import { homeOf, programVariables } from './program-data';

/** The names that the memory view gives to a space's addresses, in order. */
export function labelsIn(space: AddressSpace, scope: ChipScope): { name: string; address: number }[] {
  if (space.offsetAt) return [];
  const { machine, sources } = scope;
  const { program, firmware } = sources;
  const isLabel = ({ kind, local }: AssemblySymbol): boolean => kind === 'label' && !local;
  const own = new Set([
    ...program.assembly.symbols.filter(isLabel),
    ...programVariables(scope).map(({ symbol }) => symbol),
  ]);
  const isInRam = (symbol: AssemblySymbol): boolean =>
    locate(machine, { address: symbol.value, home: homeOf(symbol, scope) })?.memory === RAM;
  const symbols =
    space.name === RAM
      ? [...own].filter(isInRam)
      : [
          ...[...own].filter(({ value }) => sources.mapAt(value) === program),
          ...firmware.assembly.symbols.filter(
            (symbol) => isLabel(symbol) && sources.mapAt(symbol.value) === firmware,
          ),
        ];
  return symbols.map(({ name, value }) => ({ name, address: value })).sort((a, b) => a.address - b.address);
}
