import { counted } from '../../base/counted';
import type { Instruction } from '../../isa/instructions';
import type { Pass } from '../pass';
import { Pragma } from '../pragmas';
import { integer } from '../symbols/evaluator';
import { fitsSigned, mayShorten, offsetTo, warnIfByteWouldDo } from './sizing';

const RTS = 0x39;

/** Under `qrts`, `beq ?rts` goes to an RTS in the last 128 bytes, or else skips round one of its own. */
function encodeReturn(pass: Pass, short: Instruction, long: Instruction): void {
  const { output, lastReturn } = pass;
  const { pc } = output.section;
  if (lastReturn && pc - lastReturn.from <= 128) {
    const chosen = fitsSigned(offsetTo(pass, lastReturn.target, short.bytes), 8) ? short : long;
    const offset = offsetTo(pass, lastReturn.target, chosen.bytes);
    output.opcode(chosen.opcode);
    output.bytes(offset, chosen === short ? 1 : 2);
    return;
  }
  // Opposite conditions differ in bit 0.
  for (const byte of [short.opcode ^ 1, 1, RTS]) output.byte(byte);
  pass.lastReturn = { from: pc, target: pc + short.bytes };
}

export function encodeBranch(pass: Pass, written: Instruction, short: Instruction, long: Instruction): void {
  if (pass.pragmas & Pragma.QRts && /^\?rts\b/i.test(pass.line.text.slice(pass.fields.operandsStart))) {
    encodeReturn(pass, short, long);
    return;
  }
  const [value] = pass.values(1);
  const target = integer(value);
  const shortOffset = target === undefined ? 0 : offsetTo(pass, target, short.bytes);
  let chosen = written;
  if (pass.pragmas & Pragma.AutoBranchLength) {
    const reaches = mayShorten(pass, value, 'target') && fitsSigned(shortOffset, 8);
    chosen = value.mark === '<' || (value.mark !== '>' && reaches) ? short : long;
  }
  if (chosen === short && !fitsSigned(shortOffset, 8)) {
    const beyond = shortOffset < 0 ? -128 - shortOffset : shortOffset - 127;
    pass.report.error(
      `The target is ${counted(beyond, 'byte')} out of this branch's reach; use ${long.mnemonic.toUpperCase()}`,
      value.span,
      { code: 'branch-out-of-reach', subject: long.mnemonic },
    );
  }
  const offset = shortOffset + short.bytes - chosen.bytes;
  if (chosen === long) warnIfByteWouldDo(pass, value, offset, short.mnemonic.toUpperCase());
  pass.output.opcode(chosen.opcode);
  pass.output.bytes(offset, chosen === short ? 1 : 2);
}
