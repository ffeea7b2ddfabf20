import { hex16 } from '../../base/hex';
import type { Machine } from '../../machine/machine';
import { IO_START } from '../../machine/memory';
import { chipViews } from '../../machine/views/chip-views';
import { readItem, showItems, showText } from '../inspection/data-items';
import { RAM, spaceShowing } from '../inspection/homes';
import { type Items, sizeOf } from '../inspection/item-parts';
import { describeNumber, formatValue, type Notation, showNumber } from '../../base/describe-number';
import type { EvaluationScope } from './evaluate';
import { compileSubject, type Subject } from './subject';
import { splitFormat, type ValueFormat } from './value-format';

const HIDDEN = 'the memory map hides it from the CPU now';

export interface Shown {
  text: string;
  /** Where to look for it, if an address space has it. */
  memory?: { space: string; address: number };
  /** What in memory the text shows. */
  items?: Items;
  notation?: Notation;
}

export interface ShowOptions {
  /** For where the expression has no suffix that says. */
  notation?: Notation;
  /** The reader has not typed the expression, so say where in memory it leads and what chip is there. */
  explained?: boolean;
}

/** An expression's value as a watch or a hover shows it. A data label also shows what it holds. */
export function compileShown(text: string, scope: EvaluationScope, options: ShowOptions = {}): () => Shown {
  const { machine } = scope;
  const { expression, format } = splitFormat(text, scope);
  const compiled = compileSubject(expression, format, scope);
  const notation = format.notation ?? options.notation;
  const contentsOnly = !options.explained && Object.keys(format).length > 0;
  return () => {
    const subject = compiled();
    const { value, home, items } = subject;
    const address = items?.address ?? (value >= 0 && value <= 0xffff ? value : undefined);
    const space =
      address === undefined ? undefined : spaceShowing(machine, { address, home }, items && sizeOf(items));
    const memory = address === undefined || space === undefined ? undefined : { space, address };
    const notes = options.explained && memory?.space === '' ? registersAt(machine, memory.address) : [];
    if (options.explained && items && space !== '' && home !== RAM) notes.push(HIDDEN);
    let shown: string;
    if (!items) shown = showValue(subject, notation);
    else if (contentsOnly && !items.struct) shown = showContents(machine, items, { ...format, notation });
    else shown = `${hex16(items.address)} holds ${showHeld(machine, items, { ...format, notation })}`;
    return { text: [shown, ...notes].join('; '), memory, items: format.text ? undefined : items, notation };
  };
}

function showValue({ value, bits = bitsFor(value) }: Subject, notation?: Notation): string {
  if (notation === 'decimal') return String(value);
  const unsigned = value < 0 ? value + 2 ** bits : value;
  if (notation || (value >= 0 && bits <= 16)) return showNumber(unsigned, bits, notation);
  return `${showNumber(unsigned, bits, 'hex')} ${value}`;
}

function bitsFor(value: number): number {
  if (value >= 0 && value <= 0xff) return 8;
  return value >= -0x8000 && value <= 0xffff ? 16 : 32;
}

function showContents(machine: Machine, items: Items, { text, count, notation }: ValueFormat): string {
  return text ? showText(machine, items, text, count && items.count) : showItems(machine, items, notation);
}

function showHeld(machine: Machine, items: Items, format: ValueFormat): string {
  if (items.count > 1 || items.struct || format.text || format.notation)
    return showContents(machine, items, format);
  return `${showItems(machine, items, 'hex')} (${describeNumber(readItem(machine, items), 8 * items.itemSize)})`;
}

function registersAt(machine: Machine, address: number): string[] {
  if (address < IO_START) return [];
  // The VDG's rows would only repeat PIA1's.
  return chipViews(machine)
    .filter(({ kind }) => kind !== 'vdg')
    .flatMap((chip) =>
      chip.registers
        .filter(({ ports }) => ports?.addresses.includes(address) && ports.selected?.() !== false)
        .map((register) => `${chip.name} ${register.name} is ${formatValue(register)} ${register.meaning}`),
    );
}
