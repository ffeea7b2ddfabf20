/** What each label of an assembly was declared as. An address cannot tell, since workspaces may share it. */
import { type Assembly, type AssemblySymbol, bytesOf, type Placement } from '../../assembler/assembly';
import { groupBy } from '../../base/group-by';
import { CARTRIDGE_START } from '../../machine/memory';
import type { Home } from './homes';
import { fieldNamed, firstNumber, type Items, restFrom, typeOf } from './item-parts';

type Assembled = Pick<Assembly, 'placements' | 'symbols' | 'bytes'>;

export class Declarations {
  /** The labels of data, but for those of an instance's fields. */
  readonly variables = new Map<AssemblySymbol, Items>();
  private readonly fields = new Map<AssemblySymbol, Items>();
  /** By the index of the placement that follows them. */
  private readonly labels: Map<number | undefined, AssemblySymbol[]>;
  /** By the index of its placement, the label of each instance of a struct. */
  private readonly instances = new Map<number, AssemblySymbol>();
  private readonly byAddress = new Map<number, Items | undefined>();
  /** Just past the last byte that the program has in the cartridge. */
  private readonly cartridgeEnd: number;

  constructor(
    private readonly assembly: Assembled,
    private readonly medium: 'rom' | { cartridge: Uint8Array | undefined },
  ) {
    this.cartridgeEnd = medium === 'rom' ? 0 : endInCartridge(assembly, medium.cartridge);
    this.labels = groupBy(
      assembly.symbols.filter(({ kind }) => kind === 'label'),
      ({ nextPlacement }) => nextPlacement,
    );
    assembly.placements.forEach(({ struct }, index) => struct && this.findFields(index));
    assembly.placements.forEach(({ kind, address }, index) => {
      for (const label of kind === 'code' ? [] : this.labelsOf(index)) {
        if (label.value !== address) continue;
        const items = this.itemsFrom(index, this.instances.has(index) && this.instances.get(index) !== label);
        this.variables.set(label, { ...items, name: label.local ? undefined : label.name });
      }
    });
  }

  itemsOf(label: AssemblySymbol): Items | undefined {
    return this.variables.get(label) ?? this.fields.get(label);
  }

  /** Of any label, be it of code or of the end of a table. */
  homeOf({ value, nextPlacement = 0 }: AssemblySymbol): Home | undefined {
    const next = this.assembly.placements.at(nextPlacement);
    return next?.address === value ? this.homeAt(value, next.kind) : this.homeAt(value, 'reserved', 1);
  }

  /** `slack` is 1 for an address that may be the end of what it belongs to. */
  homeAt(address: number, kind: Placement['kind'], slack = 0): Home {
    if (this.medium === 'rom') return 'rom';
    if (address >= CARTRIDGE_START && address < this.cartridgeEnd + slack) return 'cartridge';
    return kind === 'reserved' ? 'reserved' : 'loaded';
  }

  /** The rest of the data at an address, with no home. Nothing where the lines that share it disagree. */
  at(address: number): Items | undefined {
    if (!this.byAddress.has(address)) {
      const readings: Items[] = [];
      this.assembly.placements.forEach(({ kind, address: start, length }, index) => {
        if (kind !== 'code' && address >= start && address < start + length)
          readings.push(restFrom({ ...this.itemsFrom(index), home: undefined }, address));
      });
      const sizes = new Set(readings.map((items) => firstNumber(items).itemSize));
      this.byAddress.set(address, sizes.size === 1 ? readings[0] : undefined);
    }
    return this.byAddress.get(address);
  }

  private labelsOf(index: number): AssemblySymbol[] {
    return this.labels.get(index)?.filter((label) => !this.fields.has(label)) ?? [];
  }

  private findFields(index: number): void {
    const labels = this.labels.get(index) ?? [];
    for (const label of labels) {
      const owner = labels.find(({ name }) => label.name.startsWith(`${name}.`));
      if (!owner) continue;
      const whole = { ...this.lineItems(index, 0), name: owner.local ? undefined : owner.name };
      const field = fieldNamed(whole, label.name.slice(owner.name.length + 1));
      if (field?.address !== label.value) continue;
      this.fields.set(label, field);
      this.instances.set(index, owner);
    }
  }

  /** A line, with the unlabelled ones that carry the same table on, or with a run of instances that have names. */
  private itemsFrom(index: number, overInstances = false): Items {
    const { placements } = this.assembly;
    const first = placements[index];
    let end = first.address + first.length;
    for (let at = index + 1; at < placements.length && (first.kind === 'data' || first.struct); at++) {
      const { address, length, kind, itemSize, struct } = placements[at];
      const alike = kind === first.kind && itemSize === first.itemSize && struct?.name === first.struct?.name;
      if (!alike || address !== end) break;
      if (this.labelsOf(at).some((label) => !overInstances || label !== this.instances.get(at))) break;
      end += length;
    }
    return this.lineItems(index, end - first.address - first.length);
  }

  private lineItems(index: number, moreBytes: number): Items {
    const placement = this.assembly.placements[index];
    const { address, length, kind } = placement;
    return {
      address,
      home: this.homeAt(address, kind),
      ...typeOf(placement, length + moreBytes, kind === 'reserved'),
    };
  }
}

/** 0 unless the cartridge is the program. */
function endInCartridge(assembly: Assembled, cartridge: Uint8Array | undefined): number {
  const loaded = assembly.placements.filter(
    ({ kind, loadAddress }) => kind !== 'reserved' && loadAddress >= CARTRIDGE_START,
  );
  const isThere = (placement: Placement): boolean =>
    bytesOf(assembly, placement).every(
      (byte, offset) => cartridge?.[placement.loadAddress - CARTRIDGE_START + offset] === byte,
    );
  // A listing may be a little out of date.
  if (2 * loaded.filter(isThere).length <= loaded.length) return 0;
  return loaded.reduce((end, { loadAddress, length }) => Math.max(end, loadAddress + length), 0);
}
