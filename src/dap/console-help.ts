/** What `help` prints in the Debug Console. */
import { groupBy } from '../base/group-by';
import { CPU_REGISTERS } from '../chips/mc6809/register-names';
import { VALUE_FORMATS } from '../debugger/expressions/value-format';
import type { ChipScope } from '../debugger/inspection/chips';
import { ESCAPE, listNames, namedRegisters } from '../debugger/inspection/register-names';

/** No expression is spelled like this, so it works whatever symbols the program has. */
const OTHER_SPELLING = '?';

export const HELP_IS_TAKEN = `(the program's symbol; type ${OTHER_SPELLING} for help)`;

export function spellsHelp(text: string): boolean {
  return text.trim().toLowerCase() === 'help';
}

export function asksForHelp(text: string, { sources }: ChipScope): boolean {
  return text.trim() === OTHER_SPELLING || (spellsHelp(text) && !sources.symbol('help'));
}

export function consoleHelp(scope: ChipScope): string {
  const formats = Object.keys(VALUE_FORMATS).map((name) => `,${name}`);
  const usual = namedRegisters(scope).filter(({ usual }) => usual);
  return [
    'These work here, and in watches, conditions, log points and assertions:',
    ...table([
      ['Numbers', "$1F %101 'A 31, and the program's symbols"],
      ['Registers', Object.keys(CPU_REGISTERS).join(' ')],
      ['Memory', 'byte(x+1) word(score) byte(ram:$9000)'],
      ['Parts', 'hero.px foes[2].px'],
      ['Symbols', '>x is the symbol x, where x alone is the register'],
      ['Time', 'cycles beam.line beam.cycle'],
      ['Operators', "C's: a == 3 && !(cc & 4)"],
    ]),
    "A chip's register follows its name and a dot, in any case, as in SAM.V or PIA1.B (which is PIA1.PB):",
    ...table(
      [...groupBy(usual, ({ prefix }) => prefix)].map(([prefix, names]) => [prefix, listNames(names)]),
    ),
    `So does one bit: SAM.V2 PIA1.PB7 PIA0.CRB7 CPU.Z. Where a symbol has the same name, type ${ESCAPE}SAM.V.`,
    'Here and in watches:',
    ...table([
      ['Operands', '5,x [vector] <flag'],
      ['Formats', `${formats.join(' ')}, a count or a struct: table,w8,dec table,COUNT x,point`],
    ]),
    'To set something: a = 5, score = 1000, byte(x) = 1, SAM.V = 6',
    'To stop at a write, add a function breakpoint: write score, write SAM.V',
  ].join('\n');
}

function table(rows: readonly string[][]): string[] {
  const width = Math.max(...rows.map(([heading]) => heading.length));
  return rows.map(([heading, text]) => `  ${heading.padEnd(width)}  ${text}`);
}
