import { hex16 } from '../../base/hex';
import { InputError } from '../../base/input-error';
import { isCpuRegister } from '../../chips/mc6809/register-names';
import { memoryDataId } from '../../debugger/breakpoints/data-targets';
import type { Debugger } from '../../debugger/debugger';
import { assignItems } from '../../debugger/expressions/assign';
import {
  itemAddress,
  type Items,
  looksLikeText,
  showItems,
  showText,
} from '../../debugger/inspection/data-items';
import type { Notation } from '../../base/describe-number';
import { programVariables } from '../../debugger/inspection/program-data';
import { memoryReference } from '../memory';
import type { VariableNode, VariableSource } from './variable-source';

const ITEM_TYPES: Readonly<Record<number, string>> = { 1: 'byte', 2: 'word', 4: 'long' };

interface Entry {
  name: string;
  /** An expression for its address. */
  place: string;
  items: Items;
}

/** The program's data labels, and the addresses that it equates and uses as variables. */
export function dataVariables(session: Debugger): VariableSource {
  return entrySource(session, () =>
    programVariables(session).map(({ symbol: { name, local }, ...items }) => ({
      name: local ? `${name} (${hex16(items.address)})` : name,
      place: local || isCpuRegister(name.toLowerCase()) ? hex16(items.address) : name,
      items,
    })),
  );
}

/** The part of a variable, or of an expression's result, that says how big it is and lets it be opened. */
export function shapeOf(
  session: Debugger,
  items: Items,
  notation?: Notation,
): Pick<VariableNode, 'type' | 'children' | 'indexedVariables'> {
  const { itemSize, count } = items;
  if (count === 1) return { type: ITEM_TYPES[itemSize] };
  const entries = (): Entry[] =>
    Array.from({ length: count }, (_, index) => {
      const address = itemAddress(items, index);
      return { name: `[${index}]`, place: hex16(address), items: { address, itemSize, count: 1 } };
    });
  return {
    type: `${ITEM_TYPES[itemSize]}[${count}]`,
    indexedVariables: count,
    children: { ...entrySource(session, entries, notation), indexed: true },
  };
}

function entrySource(session: Debugger, entries: () => Entry[], usualNotation?: Notation): VariableSource {
  const { machine } = session;
  return {
    list: (notation) =>
      entries().map(({ name, place, items }) => {
        const { address, itemSize, count } = items;
        const suffix =
          (itemSize === 1 ? 'b' : 'w') +
          (count > 1 || itemSize > 2 ? String(count * Math.ceil(itemSize / 2)) : '');
        const text =
          !notation && looksLikeText(machine, items) ? ` ${showText(machine, address, 'ascii', count)}` : '';
        return {
          name,
          value: showItems(machine, items, usualNotation ?? notation) + text,
          evaluateName: `${place},${suffix}`,
          memoryReference: memoryReference(address),
          dataId: memoryDataId(place, itemSize * count),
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
