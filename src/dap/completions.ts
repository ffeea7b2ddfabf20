import type { DebugProtocol } from '@vscode/debugprotocol';
import { hex16 } from '../base/hex';
import { CPU_REGISTERS } from '../chips/mc6809/register-names';
import { VALUE_FORMATS } from '../debugger/expressions/value-format';
import type { Sources } from '../debugger/source/sources';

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

/** What could finish the word that ends `typed`, and how many characters of it there are so far. */
export function completions(typed: string, sources: Sources): { items: Item[]; length: number } {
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
  const candidates = afterComma ? AFTER_COMMA : [...BUILT_IN, ...symbols.values()];
  const prefix = word.toLowerCase();
  return {
    items: candidates.filter(({ label }) => label.toLowerCase().startsWith(prefix)),
    length: word.length,
  };
}
