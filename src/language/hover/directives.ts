import type { DialectName } from '../../assembler/assembly';

export interface DirectiveHelp {
  /** The operands, as a manual writes them. */
  operands: string;
  summary: string;
}

type Row = [names: string, operands: string, summary: string];

const SHARED: Row[] = [
  ['org', 'address', 'Assembles what follows at this address.'],
  ['phase', 'address', 'Assembles what follows to run at this address, while it loads where it stands.'],
  ['dephase', '', 'Ends a PHASE.'],
  ['setdp', 'page', 'Says which page DP will hold, so that addresses in it are direct. It does not set DP.'],
  ['end .end', '[entry]', 'Ends the source, and names the address at which the program starts.'],
  ['equ =', 'value', 'Gives the label a value, once.'],
  ['set', 'value', 'Gives the label a value that a later SET can change.'],
  ['fcb .byte .db', 'byte,…', 'Makes bytes.'],
  ['fdb .word .dw', 'word,…', 'Makes 16-bit words, the high byte first.'],
  ['fqb .quad .4byte', 'value,…', 'Makes 32-bit values, the high byte first.'],
  ['fcc .ascii .str', '"text"', 'Makes the bytes of a string.'],
  ['fcn fcz .asciz .strz', '"text"', 'Makes the bytes of a string, then a zero.'],
  ['fcs .ascis .strs', '"text"', 'Makes the bytes of a string, with bit 7 of the last set.'],
  ['rmb .blkb .ds .rs', 'count', 'Reserves bytes.'],
  ['zmb bsz fzb rzb', 'count', 'Makes bytes of zero.'],
  ['fill', 'byte,count', 'Makes copies of one byte.'],
  ['align', 'size[,byte]', 'Moves on to the next multiple of the size.'],
  ['include incl lib use', '"file"', 'Assembles another source here.'],
  ['includebin', '"file"', 'Puts a file’s bytes here.'],
  ['macro macr', '', 'Defines a macro named by the label, up to ENDM. Its arguments are \\1, \\2 and so on.'],
  ['endm', '', 'Ends a macro.'],
  ['if ifne', 'value', 'Assembles what follows if the value is not zero.'],
  ['else', '', 'Assembles what follows if the condition did not hold.'],
  ['endif endc', '', 'Ends a conditional.'],
];

const OWN: Readonly<Record<DialectName, Row[]>> = {
  lwasm: [
    ['reorg', '', 'Goes back to the address before the last ORG.'],
    ['fdbs', 'word,…', 'Makes 16-bit words, the low byte first.'],
    ['rmd rmw', 'count', 'Reserves 16-bit words.'],
    ['rmq', 'count', 'Reserves 32-bit values.'],
    ['zmd', 'count', 'Makes 16-bit words of zero.'],
    ['zmq', 'count', 'Makes 32-bit values of zero.'],
    ['struct', '', 'Defines a layout named by the label, up to ENDSTRUCT. A field is name.field.'],
    ['endstruct ends', '', 'Ends a struct.'],
    ['ifeq', 'value', 'Assembles what follows if the value is zero.'],
    ['ifgt', 'value', 'Assembles what follows if the value is above zero.'],
    ['ifge', 'value', 'Assembles what follows if the value is zero or above.'],
    ['iflt', 'value', 'Assembles what follows if the value is below zero.'],
    ['ifle', 'value', 'Assembles what follows if the value is zero or below.'],
    ['ifdef', 'symbol', 'Assembles what follows if the symbol is defined above.'],
    ['ifndef', 'symbol', 'Assembles what follows unless the symbol is defined above.'],
    ['ifpragma ifopt', 'pragma', 'Assembles what follows if the pragma is in force.'],
    ['ifstr', 'test,a,b', 'Assembles what follows if two strings compare as eq, ne, ieq and so on ask.'],
    ['pragma', 'name,…', 'Turns pragmas on, or off with “no” before the name.'],
    ['*pragma **pragma opt', 'name,…', 'As PRAGMA, but passes over names that it does not know.'],
    ['*pragmapush', 'name,…', 'Saves the state of pragmas.'],
    ['*pragmapop', 'name,…', 'Restores the state of pragmas.'],
    ['error', 'text', 'Reports an error.'],
    ['warning msg', 'text', 'Reports a warning.'],
    ['setstr', 'name="text"', 'Sets a string variable.'],
    ['includestr', '"text"', 'Assembles a string, with its variables filled in.'],
    ['dts', '', 'Makes the date and time of assembly as text.'],
    ['dtb', '', 'Makes the date and time of assembly as bytes.'],
  ],
  asm6809: [
    ['put', 'address', 'Loads what follows at this address, without changing where it runs.'],
    ['section', '"name"', 'Goes on with a section, which has its own address and direct page.'],
    ['code data bss ram auto', '', 'Goes on with the section of this name.'],
    ['fcv', '"text"', 'Makes a string in the VDG’s codes.'],
    ['fci', '"text"', 'Makes a string in the VDG’s codes, inverted.'],
    ['elsif', 'value', 'Assembles what follows if no branch has been, and the value is not zero.'],
    ['assert', 'value[,"text"]', 'Reports an error if the value is zero.'],
  ],
};

/** It may also know a name that only the other dialect has. */
export function directiveHelp(keyword: string, dialect: DialectName): DirectiveHelp | undefined {
  const row = [...OWN[dialect], ...SHARED].find(([names]) => names.split(' ').includes(keyword));
  return row && { operands: row[1], summary: row[2] };
}
