/** Which registers an instruction writes, whether or not that changes them. */
import { describeInstruction, FLAG_NAMES } from './descriptions';
import type { Disassembly } from './disassemble';

/** `perhaps` is for a branch that may not be taken, for what RTI puts back, and for the undocumented. */
export type Writing = 'certainly' | 'perhaps' | 'never';

const WRITES_NAMED =
  /^(?:ld|add|adc|sub|sbc|and|or|eor|lea|psh|pul|neg|com|ls[lr]|as[lr]|ro[lr]|dec|inc|clr)([abdxyus])$/;
const IMPLIED: readonly [mnemonics: RegExp, registers: string[]][] = [
  [/^abx$/, ['x']],
  [/^(?:daa|sex)$/, ['a']],
  [/^mul$/, ['d']],
  [/^cwai$/, ['s']],
  [/^(?:jmp|l?bra)$/, ['pc']],
  [/^(?:jsr|l?bsr|rts|rti|swi.?)$/, ['s', 'pc']],
];
const AUTO_INDEXED = /,(?:-+([xyus])|([xyus])\+)/;

/** `register` is one of the CPU's in lower case, or a flag in upper case. */
export function writes(decoded: Disassembly, register: string): Writing {
  const { mnemonic, instruction, undocumented } = decoded;
  if (undocumented) return 'perhaps';
  const written = registersWritten(decoded).flatMap(partsOf);
  if (partsOf(register).some((part) => written.includes(part))) return 'certainly';
  const branches = register === 'pc' && instruction?.mode.startsWith('relative');
  return branches || mnemonic === 'rti' ? 'perhaps' : 'never';
}

function partsOf(register: string): string[] {
  if (register === 'cc') return FLAG_NAMES.split('');
  return register === 'd' ? ['a', 'b'] : [register];
}

function registersWritten({ mnemonic, operand }: Disassembly): string[] {
  const indexed = AUTO_INDEXED.exec(operand);
  const listed = /^(?:pul.|exg|tfr)$/.test(mnemonic) ? operand.split(',') : [];
  return [
    ...(WRITES_NAMED.exec(mnemonic)?.slice(1) ?? []),
    ...(IMPLIED.find(([mnemonics]) => mnemonics.test(mnemonic))?.[1] ?? []),
    ...(indexed ? [indexed[1] || indexed[2]] : []),
    ...(mnemonic === 'tfr' ? listed.slice(1) : listed),
    ...(mnemonic === 'rti' ? [] : flagsWritten(mnemonic, operand)),
  ];
}

function flagsWritten(mnemonic: string, operand: string): string[] {
  const effects = describeInstruction(mnemonic, operand)?.flags ?? '';
  return FLAG_NAMES.split('').filter((_, index) => '*01'.includes(effects[index]));
}
