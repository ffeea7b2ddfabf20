/** What an instruction does with its operand and the registers, told from its mnemonic. */
import type { Disassembly } from './disassemble';

const WORD_ACCESS = /^(?:(?:ld|st|cmp)[dxyus]|addd|subd)$/;
const BYTE_ACCESS =
  /^(?:(?:ld|st|cmp|add|adc|sub|sbc|and|or|eor|bit)[ab]|neg|com|ls[lr]|as[lr]|ro[lr]|dec|inc|tst|clr)$/;
const NAMES_REGISTER =
  /^(?:ld|st|cmp|add|adc|sub|sbc|and|or|eor|bit|lea|psh|pul|neg|com|ls[lr]|as[lr]|ro[lr]|dec|inc|tst|clr)([abdxyus]|cc)$/;
const IMPLIED_REGISTERS: Readonly<Partial<Record<string, string[]>>> = {
  abx: ['b', 'x'],
  daa: ['a'],
  mul: ['a', 'b'],
  sex: ['d'],
};
const ONLY_READS = /^(?:ld|cmp|ad[cd]|sub|sbc|and|or|eor|bit|tst)/;
const GOES_TO = /^(?:l?b(?!it)..|jmp|jsr)$/;
const CONDITIONAL_BRANCH = /^l?b(?:cc|cs|eq|ge|gt|hi|hs|le|lo|ls|lt|mi|ne|pl|vc|vs)$/;

/** The bytes that it reads or writes at its effective address. A jump or LEA has none. */
export function accessSize(mnemonic: string): number {
  if (WORD_ACCESS.test(mnemonic)) return 2;
  return BYTE_ACCESS.test(mnemonic) ? 1 : 0;
}

export function writesMemory(mnemonic: string): boolean {
  return accessSize(mnemonic) > 0 && !ONLY_READS.test(mnemonic);
}

/** Those that it works on, leaving out any that only its operand names. */
export function registersOf(mnemonic: string): string[] {
  if (CONDITIONAL_BRANCH.test(mnemonic)) return ['cc'];
  return IMPLIED_REGISTERS[mnemonic] ?? NAMES_REGISTER.exec(mnemonic)?.slice(1) ?? [];
}

/** What may be the address of data in its operand: a word, or where a PC-relative offset leads. */
export function addressNamedBy({ mnemonic, target, bytes }: Disassembly): number | undefined {
  if (GOES_TO.test(mnemonic) || bytes.length < 3) return undefined;
  return target ?? (bytes[bytes.length - 2] << 8) | bytes[bytes.length - 1];
}
