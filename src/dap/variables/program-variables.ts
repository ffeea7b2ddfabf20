import type { Notation } from '../../base/describe-number';
import { hex16 } from '../../base/hex';
import { InputError } from '../../base/input-error';
import { isCpuRegister } from '../../chips/mc6809/register-names';
import { memoryDataId } from '../../debugger/breakpoints/data-targets';
import type { Debugger } from '../../debugger/debugger';
import { assignItems } from '../../debugger/expressions/assign';
import { looksLikeText, showItems, showText } from '../../debugger/inspection/data-items';
import { locate, RAM, spaceShowing } from '../../debugger/inspection/homes';
import { fieldsOf, itemOf, type Items, sizeOf } from '../../debugger/inspection/item-parts';
import { programVariables } from '../../debugger/inspection/program-data';
import type { Machine } from '../../machine/machine';
import { ROM_START } from '../../machine/memory';
import { memoryReference } from '../memory';
import type { VariableNode, VariableSource } from './variable-source';

const ITEM_TYPES: Readonly<Record<number, string>> = { 1: 'byte', 2: 'word', 4: 'long' };

interface Entry {
  name: string;
  items: Items;
}

/** The program's data labels, and the addresses that it equates and uses as variables. */
export function dataVariables(session: Debugger): VariableSource {
  return entrySource(session, () =>
    programVariables(session).map(({ symbol: { name, local }, ...items }) => ({
      name: local ? `${name} (${hex16(items.address)})` : name,
      items,
    })),
  );
}

/** The part of a variable, or of an expression's result, that says what it is and lets it be opened. */
export function shapeOf(
  session: Debugger,
  items: Items,
  notation?: Notation,
): Pick<VariableNode, 'type' | 'children' | 'indexedVariables'> {
  const { itemSize, count, struct } = items;
  const type = struct?.name ?? ITEM_TYPES[itemSize];
  if (count === 1) return { type, children: struct && entrySource(session, () => fieldsOf(items), notation) };
  const entries = (): Entry[] =>
    Array.from({ length: count }, (_, index) => ({ name: `[${index}]`, items: itemOf(items, index) }));
  return {
    type: `${type}[${count}]`,
    indexedVariables: count,
    children: { ...entrySource(session, entries, notation), indexed: true },
  };
}

function entrySource(session: Debugger, entries: () => Entry[], usualNotation?: Notation): VariableSource {
  const { machine } = session;
  return {
    list: (notation) =>
      entries().map(({ name, items }) => {
        const space = spaceShowing(machine, items, sizeOf(items));
        const place = addressExpression(machine, items, space);
        const address = items.struct ? `${hex16(items.address)} ` : '';
        const text =
          !notation && looksLikeText(machine, items)
            ? ` ${showText(machine, items, 'ascii', items.count)}`
            : '';
        return {
          name,
          value: address + showItems(machine, items, usualNotation ?? notation) + text,
          evaluateName: items.struct && place === items.name ? place : `${place},${formatOf(items)}`,
          memoryReference: space === undefined ? undefined : memoryReference(items.address, space),
          dataId: memoryDataId(place, sizeOf(items)),
          ...shapeOf(session, items),
        };
      }),
    set(name, text, scope) {
      const entry = entries().find((each) => each.name === name);
      if (!entry) throw new InputError(`there is no variable ${name}`);
      assignItems(name, entry.items, text, scope, session);
    },
  };
}

/** One that means the same from any line, and whichever map is on. */
function addressExpression(machine: Machine, items: Items, space: string | undefined): string {
  const { name, address } = items;
  if (name !== undefined) return isCpuRegister(name.toLowerCase()) ? `>${name}` : name;
  const mayBeHidden = space === RAM || (address >= ROM_START && locate(machine, items)?.memory === RAM);
  return mayBeHidden ? `${RAM}:${hex16(address)}` : hex16(address);
}

function formatOf({ itemSize, count, struct }: Items): string {
  if (struct) return count > 1 ? `${struct.name},${count}` : struct.name;
  return (
    (itemSize === 1 ? 'b' : 'w') + (count > 1 || itemSize > 2 ? String(count * Math.ceil(itemSize / 2)) : '')
  );
}
