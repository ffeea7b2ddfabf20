/** How an address that is worked out from a label keeps that label's memory and type. */
import type { AssemblySymbol } from '../../assembler/assembly';
import { InputError } from '../../base/input-error';
import { ROM_START } from '../../machine/memory';
import type { ChipScope } from '../inspection/chips';
import { type Place, RAM } from '../inspection/homes';
import { contains, fieldNamed, itemOf, type Items, restFrom } from '../inspection/item-parts';
import { homeOf, variableItems } from '../inspection/program-data';

/** The label, item or field that an expression is, or adds something to. */
export interface Anchor extends Place {
  items?: Items;
}

/** An expression's value, and what that is as an address. */
export interface Target extends Place {
  value: number;
  /** The variable, where the expression is just its name. */
  named?: Items;
  /** What is left of the variable that the expression leads into. */
  rest?: Items;
}

export function anchorAt(items: Items): Anchor {
  return { address: items.address, home: items.home, items };
}

/** Nothing for a plain constant. */
export function symbolAnchor(symbol: AssemblySymbol, scope: ChipScope): Anchor | undefined {
  const items = variableItems(symbol, scope);
  if (items) return anchorAt(items);
  const home = homeOf(symbol, scope);
  return home && { address: symbol.value, home };
}

/** `exact` is for an expression that is nothing but its anchor. */
export function targetFrom(value: number, anchor?: Anchor, exact = false): Target {
  const address = value & 0xffff;
  if (!anchor) return { value, address };
  const { items, home } = anchor;
  if (items && contains(items, address))
    return { value, address, home, named: exact ? items : undefined, rest: restFrom(items, address) };
  // A label in page 0 may be an offset into anything, and one half of the map says nothing of the other.
  const isNear = anchor.address > 0xff && anchor.address < ROM_START === address < ROM_START;
  return { value, address, home: exact || isNear || home === RAM ? home : undefined };
}

/** `text` is what the user wrote for `items`. */
export function checkedItem(text: string, items: Items, index: number): Items {
  if (index >= 0 && index < items.count) return itemOf(items, index);
  throw new InputError(`${text} has items 0 to ${items.count - 1}, and no item ${index}`);
}

export function checkedField(text: string, items: Items, path: string): Items {
  const field = fieldNamed(items, path);
  if (field) return field;
  if (!items.struct) throw new InputError(`${text} is not a struct, so it has no field ${path}`);
  const names = items.struct.fields.map(({ name }) => name);
  throw new InputError(`${text} has no field ${path}; it has ${names.join(', ')}`);
}
