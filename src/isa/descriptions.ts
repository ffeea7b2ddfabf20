/** What each documented instruction does, in words, and to the flags. */
import { aliases } from './instructions';

export const FLAG_NAMES = 'EFHINZVC';

export interface Description {
  summary: string;
  /** A character for each of FLAG_NAMES: `-` kept, `*` may go either way, `0`, `1`, or `?` undefined by the datasheet. */
  flags: string;
}

const KEPT = '--------';
const ANY = '********';
const LOGIC = '----**0-';
const ADDITION = '--*-****';
const SUBTRACTION = '--?-****';
const ARITHMETIC = '----****';

/** By stem. `@` stands for the register that ends the mnemonic, and an empty name is the operand in memory. */
const FAMILIES: readonly [stem: string, registers: string, summary: string, flags: string][] = [
  ['neg', ',a,b', 'Negates @. C is set unless the result is zero.', SUBTRACTION],
  ['com', ',a,b', 'Inverts every bit of @.', '----**01'],
  ['lsr', ',a,b', 'Shifts @ right. Bit 7 becomes 0, and bit 0 goes to C.', '----0*-*'],
  ['asr', ',a,b', 'Shifts @ right, keeping its sign. Bit 0 goes to C.', '--?-**-*'],
  ['asl', ',a,b', 'Shifts @ left. Bit 0 becomes 0, and bit 7 goes to C.', SUBTRACTION],
  ['ror', ',a,b', 'Rotates @ right through C.', '----**-*'],
  ['rol', ',a,b', 'Rotates @ left through C.', ARITHMETIC],
  ['dec', ',a,b', 'Subtracts 1 from @.', '----***-'],
  ['inc', ',a,b', 'Adds 1 to @.', '----***-'],
  ['tst', ',a,b', 'Tests whether @ is zero or negative.', LOGIC],
  ['clr', ',a,b', 'Sets @ to zero.', '----0100'],
  ['add', 'a,b', 'Adds the operand to @.', ADDITION],
  ['add', 'd', 'Adds the operand to @.', ARITHMETIC],
  ['adc', 'a,b', 'Adds the operand and C to @.', ADDITION],
  ['sub', 'a,b', 'Subtracts the operand from @.', SUBTRACTION],
  ['sub', 'd', 'Subtracts the operand from @.', ARITHMETIC],
  ['sbc', 'a,b', 'Subtracts the operand and C from @.', SUBTRACTION],
  ['cmp', 'a,b', 'Compares: sets the flags for @ minus the operand.', SUBTRACTION],
  ['cmp', 'd,x,y,u,s', 'Compares: sets the flags for @ minus the operand.', ARITHMETIC],
  ['and', 'a,b', 'ANDs the operand into @.', LOGIC],
  ['or', 'a,b', 'ORs the operand into @.', LOGIC],
  ['eor', 'a,b', 'Exclusive-ORs the operand into @.', LOGIC],
  ['bit', 'a,b', 'Tests bits: sets the flags for @ AND the operand.', LOGIC],
  ['ld', 'a,b,d,x,y,u,s', 'Loads @.', LOGIC],
  ['st', 'a,b,d,x,y,u,s', 'Stores @.', LOGIC],
  ['lea', 'x,y', 'Loads @ with the operand’s address.', '-----*--'],
  ['lea', 'u,s', 'Loads @ with the operand’s address.', KEPT],
  ['psh', 'u,s', 'Pushes registers on the @ stack, from PC down to CC however they are listed.', KEPT],
  ['pul', 'u,s', 'Pulls registers from the @ stack, from CC up to PC however they are listed.', KEPT],
];

const BRANCHES: Readonly<Record<string, string>> = {
  bra: 'always',
  brn: 'never',
  bhi: 'if higher, unsigned: C and Z are both 0',
  bls: 'if lower or the same, unsigned: C or Z is 1',
  bcc: 'if higher or the same, unsigned: C is 0',
  bcs: 'if lower, unsigned: C is 1',
  bne: 'if not equal: Z is 0',
  beq: 'if equal: Z is 1',
  bvc: 'if there was no overflow: V is 0',
  bvs: 'if there was an overflow: V is 1',
  bpl: 'if plus: N is 0',
  bmi: 'if minus: N is 1',
  bge: 'if greater or equal, signed: N equals V',
  blt: 'if less, signed: N differs from V',
  bgt: 'if greater, signed: Z is 0 and N equals V',
  ble: 'if less or equal, signed: Z is 1 or N differs from V',
  bsr: 'to a subroutine, pushing the return address on S',
};

const OTHERS: Readonly<Record<string, [summary: string, flags: string]>> = {
  abx: ['Adds B, unsigned, to X.', KEPT],
  andcc: ['Clears the flags whose bits are 0 in the operand.', ANY],
  orcc: ['Sets the flags whose bits are 1 in the operand.', ANY],
  cwai: ['ANDs the operand into CC, pushes every register and waits for an interrupt.', '1*******'],
  daa: ['Corrects A to two decimal digits after ADDA or ADCA.', '----**?*'],
  exg: ['Exchanges two registers of the same size.', KEPT],
  tfr: ['Copies the first register to the second, of the same size.', KEPT],
  jmp: ['Jumps to the operand’s address.', KEPT],
  jsr: ['Calls a subroutine, pushing the return address on S.', KEPT],
  mul: ['Multiplies A by B, unsigned, into D. C is bit 7 of B.', '-----*-*'],
  nop: ['Does nothing.', KEPT],
  rti: ['Returns from an interrupt: pulls CC, the other registers if its E is 1, and PC.', ANY],
  rts: ['Returns from a subroutine: pulls PC from S.', KEPT],
  sex: ['Extends the sign of B through A.', '----**--'],
  swi: ['Pushes every register, masks interrupts and goes through the vector at $FFFA.', '11-1----'],
  swi2: ['Pushes every register and goes through the vector at $FFF4.', '1-------'],
  swi3: ['Pushes every register and goes through the vector at $FFF2.', '1-------'],
  sync: ['Waits for an interrupt line. If that interrupt is masked, it goes on without taking it.', KEPT],
};

const descriptions = new Map<string, Description>();
for (const [stem, registers, summary, flags] of FAMILIES) {
  for (const register of registers.split(',')) {
    const subject = register.toUpperCase() || 'a byte in memory';
    descriptions.set(stem + register, { summary: summary.replace('@', subject), flags });
  }
}
for (const [mnemonic, when] of Object.entries(BRANCHES)) {
  descriptions.set(mnemonic, { summary: `Branches ${when}.`, flags: KEPT });
  descriptions.set(`l${mnemonic}`, { summary: `Branches ${when}. Reaches any address.`, flags: KEPT });
}
for (const [mnemonic, [summary, flags]] of Object.entries(OTHERS))
  descriptions.set(mnemonic, { summary, flags });

/** The operand is as the disassembler writes it. It matters where it names CC, or is a mask for CC. */
export function describeInstruction(mnemonic: string, operand = ''): Description | undefined {
  const found = descriptions.get(Object.hasOwn(aliases, mnemonic) ? aliases[mnemonic] : mnemonic);
  if (!found) return undefined;
  if (/^(?:(?:pul[su]|exg) .*\bcc\b|tfr .*,cc)/.test(`${mnemonic} ${operand}`))
    return { ...found, flags: ANY };
  if (!/^(?:andcc|orcc|cwai)$/.test(mnemonic) || !operand) return found;
  const bits = parseInt(operand.slice('#$'.length), 16).toString(2).padStart(8, '0');
  const flags = bits.replaceAll(mnemonic === 'orcc' ? '0' : '1', '-');
  return { ...found, flags: mnemonic === 'cwai' ? `1${flags.slice(1)}` : flags };
}
