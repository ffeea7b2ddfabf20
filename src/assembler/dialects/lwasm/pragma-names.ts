import { Pragma } from '../../pragmas';

/** Those with no bit change no bytes here. `cc` is an action, not a switch. */
const bits = new Map<string, number>([
  ['6800compat', Pragma.Compat6800],
  ['6809', Pragma.Only6809],
  ['6809conv', Pragma.Conv6809],
  ['asm09', Pragma.Asm09],
  ['autobranchlength', Pragma.AutoBranchLength],
  ['c', Pragma.ListCycles],
  ['cd', Pragma.ListCycleDetail],
  ['cescapes', Pragma.CEscapes],
  ['condundefzero', Pragma.CondUndefZero],
  ['ct', Pragma.ListCycleTotal],
  ['dollarnotlocal', Pragma.DollarNotLocal],
  ['emuext', Pragma.EmuExt],
  ['forwardrefmax', Pragma.ForwardRefMax],
  ['m80ext', Pragma.M80Ext],
  ['newsource', Pragma.NewSource],
  ['operandsizewarning', Pragma.OperandSizeWarning],
  ['pcaspcr', Pragma.PcAsPcr],
  ['qrts', Pragma.QRts],
  ['shadow', Pragma.Shadow],
  ['symbolnocase', Pragma.SymbolNoCase],
  ...'6309conv cc expandcond export importundefexport listcode testmode undefextern'
    .split(' ')
    .map((name) => [name, 0] as const),
]);

/** Names that clear their bit. */
const inverseBits = new Map<string, number>([
  ['6309', Pragma.Only6809],
  ['dollarlocal', Pragma.DollarNotLocal],
  ['index0tonone', Pragma.NoIndex0ToNone],
  ['list', Pragma.NoList],
  ['oldsource', Pragma.NewSource],
  ['output', Pragma.NoOutput],
  ['symbolcase', Pragma.SymbolNoCase],
]);

export const pragmaNames = [...bits.keys(), ...inverseBits.keys()].flatMap((name) => [name, `no${name}`]);

/** The bit that a name stands for, and whether it sets it. `no` in front gives the opposite. */
export function findPragma(name: string): { bit: number; sets: boolean } | undefined {
  const negated = /^no/i.test(name);
  const stem = name.slice(negated ? 2 : 0).toLowerCase();
  const bit = bits.get(stem) ?? inverseBits.get(stem);
  return bit === undefined ? undefined : { bit, sets: bits.has(stem) !== negated };
}

/** Undefined for a name that is no pragma. */
export function applyPragma(pragmas: number, name: string): number | undefined {
  const found = findPragma(name);
  return found && (found.sets ? pragmas | found.bit : pragmas & ~found.bit);
}
