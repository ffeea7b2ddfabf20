import type { DebugProtocol } from '@vscode/debugprotocol';
import type { AssemblySymbol } from '../assembler/assembly';
import { hex16 } from '../base/hex';
import { CPU_REGISTERS } from '../chips/mc6809/register-names';
import { VALUE_FORMATS } from '../debugger/expressions/value-format';
import type { ChipScope } from '../debugger/inspection/chips';
import { namedRegisters } from '../debugger/inspection/register-names';

type Item = DebugProtocol.CompletionItem;

const BUILT_IN: readonly Item[] = [
  ...Object.keys(CPU_REGISTERS).map((label): Item => ({ label, type: 'variable', detail: 'register' })),
  { label: 'byte', text: 'byte(', type: 'function', detail: 'the byte at an address' },
  { label: 'word', text: 'word(', type: 'function', detail: 'the word at an address' },
  { label: 'cycles', type: 'property', detail: 'since the first instruction' },
  { label: 'beam.line', type: 'property', detail: 'lines since FS rose' },
  { label: 'beam.cycle', type: 'property', detail: 'cycles since HS fell' },
];

const AFTER_COMMA: readonly Item[] = [
  ...Object.entries(VALUE_FORMATS).map(([label, { meaning }]): Item => ({
    label,
    type: 'unit',
    detail: meaning,
  })),
  ...['x', 'y', 'u', 's', 'pcr'].map((label): Item => ({ label, type: 'variable', detail: 'indexed' })),
];

function structsAndCounts(symbols: readonly AssemblySymbol[]): Item[] {
  return symbols.flatMap(({ name, kind, value, struct }): Item | [] => {
    if (struct && name === `sizeof{${struct.name}}`)
      return { label: struct.name, type: 'class', detail: 'the struct there' };
    const isCount = kind === 'constant' && value > 0 && !/[{.]/.test(name);
    return isCount ? { label: name, type: 'value', detail: `a count of ${value}` } : [];
  });
}

/** The chips until a dot has been typed, and then their registers and bits. */
function chipItems(word: string, scope: ChipScope): Item[] {
  const names = namedRegisters(scope);
  if (!word.includes('.')) {
    const prefixes = new Map(names.map(({ prefix, chip }) => [prefix, chip]));
    return [...prefixes].map(([label, chip]) => ({
      label,
      type: 'module',
      detail: `registers of ${chip.name}`,
    }));
  }
  return names.map(({ prefix, symbol, register, bit }) => ({
    label: `${prefix}.${symbol}`,
    type: 'field',
    detail: (bit ?? register).name,
  }));
}

/** What could finish the word that ends `typed`, and how many characters of it there are so far. */
export function completions(typed: string, scope: ChipScope): { items: Item[]; length: number } {
  const { sources } = scope;
  const word = /[\w.@$?]*$/.exec(typed)?.[0] ?? '';
  const symbols = new Map(
    [
      ...sources.firmware.assembly.symbols.filter(({ local }) => !local && word),
      ...sources.program.assembly.symbols,
    ].map(({ name, kind, value, local }): [string, Item] => [
      name,
      {
        label: name,
        type: kind === 'label' ? 'reference' : 'value',
        detail: local ? 'local' : hex16(value & 0xffff),
      },
    ]),
  );
  const afterComma = /^[^=]*,\s*$/.test(typed.slice(0, typed.length - word.length));
  const candidates = afterComma
    ? [...AFTER_COMMA, ...structsAndCounts(sources.program.assembly.symbols)]
    : [
        ...BUILT_IN,
        ...chipItems(word, scope).filter(({ label }) => !symbols.has(label)),
        ...symbols.values(),
      ];
  const prefix = word.toLowerCase();
  return {
    items: candidates.filter(({ label }) => label.toLowerCase().startsWith(prefix)),
    length: word.length,
  };
}
