/** The items of an array and the fields of a struct. */
import type { Placement, StructField } from '../../assembler/assembly';
import { beyond, type Place } from './homes';

/** Bytes, words, longs or structs in a row. */
export interface Items extends Place, Pick<Placement, 'itemSize' | 'struct'> {
  count: number;
  /** As an expression has it anywhere in the program: `foes[2].px`. */
  name?: string;
}

export function sizeOf({ itemSize, count }: Items): number {
  return itemSize * count;
}

export function contains(items: Items, address: number): boolean {
  return address >= items.address && address < items.address + sizeOf(items);
}

/** What `size` bytes are, by the line that declares them. */
export function typeOf(
  { itemSize, struct }: Pick<Placement, 'itemSize' | 'struct'>,
  size: number,
  reserved: boolean,
): Pick<Items, 'itemSize' | 'count' | 'struct'> {
  if (struct && size % struct.size === 0) return { itemSize: struct.size, count: size / struct.size, struct };
  // RMB 2 is how most sources reserve a word.
  const declared = reserved && size === 2 ? 2 : itemSize;
  return size % declared ? { itemSize: 1, count: size } : { itemSize: declared, count: size / declared };
}

export function itemOf(items: Items, index: number): Items {
  const { name, itemSize } = items;
  return { ...items, ...beyond(items, index * itemSize), count: 1, name: name && `${name}[${index}]` };
}

/** Those of the first item that have bytes of their own. */
export function fieldsOf(items: Items): { name: string; items: Items }[] {
  const fields = items.struct?.fields.filter(({ size }) => size > 0) ?? [];
  return fields.map((field) => ({ name: field.name, items: fieldItems(items, field) }));
}

function fieldItems(items: Items, field: StructField): Items {
  const name = items.name && `${items.name}.${field.name}`;
  return { ...beyond(items, field.offset), ...typeOf(field, field.size, true), name };
}

/** By a path such as `pos.px`, in the first item. A name in another case will do where nothing has it exactly. */
export function fieldNamed(items: Items, path: string): Items | undefined {
  const fields = items.struct?.fields ?? [];
  const begins = (whole: string, name: string): boolean => `${whole}.`.startsWith(`${name}.`);
  const field =
    fields.find(({ name }) => name === path) ??
    fields.find(({ name }) => begins(path, name)) ??
    fields.find(({ name }) => begins(path.toLowerCase(), name.toLowerCase()));
  if (!field) return undefined;
  // RMB 0 gives a second name to what follows.
  const sized = field.size ? field : fields.find(({ offset, size }) => size > 0 && offset === field.offset);
  const found = fieldItems(items, sized ?? { ...field, size: 1 });
  return path.length === field.name.length ? found : fieldNamed(found, path.slice(field.name.length + 1));
}

/** What is left from an address that they contain. In the middle of a struct, that is the rest of the field. */
export function restFrom(items: Items, address: number): Items {
  const { home, itemSize, count, struct } = items;
  const index = Math.floor((address - items.address) / itemSize);
  const item = itemOf(items, index);
  if (item.address === address) return { address, home, itemSize, count: count - index, struct };
  if (struct) return inField(item, address);
  return { address, home, itemSize: 1, count: items.address + sizeOf(items) - address };
}

function inField(item: Items, address: number): Items {
  const field = fieldsOf(item).find(({ items }) => contains(items, address));
  return field ? restFrom(field.items, address) : { address, home: item.home, itemSize: 1, count: 1 };
}

/** The number that they begin with. */
export function firstNumber(items: Items): Items {
  return items.struct ? firstNumber(inField(items, items.address)) : { ...items, count: 1, name: undefined };
}

/** Every number in them, in order. */
export function* numbersIn(items: Items): Generator<Items> {
  for (let index = 0; index < items.count; index++) {
    const item = items.count === 1 ? items : itemOf(items, index);
    if (!item.struct) yield item;
    for (const field of fieldsOf(item)) yield* numbersIn(field.items);
  }
}
